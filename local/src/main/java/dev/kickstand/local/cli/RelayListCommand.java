package dev.kickstand.local.cli;

import dev.kickstand.local.status.RelaySection;
import dev.kickstand.relay.RelayStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Shows the relays, with their state and counts.")
final class RelayListCommand extends StackCommand {
  @Option(names = "--from", paramLabel = "CHANNEL", description = "Only those from this source.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "CHANNEL", description = "Only those into this channel.")
  @Nullable String to;

  @Override
  public void run() {
    List<RelayStatus> found = RelayCommand.between(wiring().relays(), from, to);
    if (found.isEmpty()) {
      print("No relays; ./kickstand relay add starts one.");
    }
    found.forEach(each -> RelaySection.of(each).lines().forEach(this::print));
  }
}
