package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.local.CommandException;
import dev.kickstand.relay.Relay;
import dev.kickstand.relay.RelayChange;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** Only a heading for its three actions. */
@Command(
    name = "relay",
    description = "Carries one chat into another.",
    synopsisSubcommandLabel = "ACTION",
    subcommands = {RelayAddCommand.class, RelayRemoveCommand.class, RelayListCommand.class})
final class RelayCommand {

  /** The relays between two ends as they were typed. An end that is null matches any. */
  static List<RelayStatus> between(Relays relays, @Nullable String from, @Nullable String to) {
    return relays.all().stream()
        .filter(each -> from == null || names(from, each.relay().from(), each.relay().fromName()))
        .filter(each -> to == null || names(to, each.relay().to(), each.relay().toName()))
        .toList();
  }

  /** Whoever runs the command speaks for every channel of the stack. */
  static boolean agreed(ChannelId channel) {
    return true;
  }

  /** The relay, or a failure that names each wrong option. */
  static Relay made(RelayChange change) {
    if (change instanceof RelayChange.Refused refused) {
      throw new CommandException(
          refused.problems().entrySet().stream()
              .map(each -> "--" + each.getKey() + ": " + each.getValue())
              .collect(joining("; ")));
    }
    return ((RelayChange.Made) change).relay();
  }

  private static boolean names(String typed, Object id, String name) {
    Optional<?> tidy = RelaySource.YouTube.parse(typed);
    String wanted =
        (tidy.isPresent() ? tidy : ChannelName.parse(typed, null))
            .map(Object::toString)
            .orElse(typed);
    return wanted.equals(id.toString()) || wanted.equals(name);
  }
}
