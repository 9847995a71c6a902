package dev.kickstand.local.cli;

import dev.kickstand.local.CommandException;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.Relays;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "remove", description = "Ends a relay.")
final class RelayRemoveCommand extends StackCommand {
  @Mixin RelayEndOptions ends = new RelayEndOptions();

  @Override
  public void run() {
    Relays relays = wiring().relays();
    Relay relay =
        ends.findIn(relays)
            .orElseThrow(
                () ->
                    new CommandException(
                        "there is no relay from "
                            + ends.from
                            + " to "
                            + ends.to
                            + "; ./kickstand relay list shows those there are"))
            .relay();
    RelayCommand.made(relays.remove(relay.from(), relay.to(), RelayCommand::agreed));
    print("Removed the relay from " + relay.fromName() + " to " + relay.toName() + ".");
  }
}
