package dev.kickstand.local.cli;

import dev.kickstand.local.Problem;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.Relays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "remove", description = "Ends a relay.")
final class RelayRemoveCommand extends Action {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "CHANNEL",
      description = RelayCommand.SOURCES)
  String from = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "CHANNEL",
      description = RelayCommand.TARGETS)
  String to = "";

  @Mixin StackChoice choice = new StackChoice();

  @Override
  public void run() {
    Relays relays = choice.target(shell()).services().relays();
    Relay relay =
        RelayCommand.between(relays, from, to).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem(
                        "there is no relay from "
                            + from
                            + " to "
                            + to
                            + "; ./kickstand relay list shows those there are"))
            .relay();
    RelayCommand.made(relays.remove(relay.from(), relay.to(), RelayCommand::agreed));
    print("Removed the relay from " + relay.fromName() + " to " + relay.toName() + ".");
  }
}
