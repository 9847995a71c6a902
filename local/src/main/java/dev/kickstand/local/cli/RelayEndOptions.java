package dev.kickstand.local.cli;

import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that name one relay. */
final class RelayEndOptions {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "CHANNEL",
      description =
          "kick:1001, kick:slug, twitch:login, or youtube: and a channel id, @handle or video id.")
  String from = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "CHANNEL",
      description = "A connected channel on Kick or Twitch.")
  String to = "";

  Optional<RelayStatus> findIn(Relays relays) {
    return RelayCommand.between(relays, from, to).stream().findFirst();
  }
}
