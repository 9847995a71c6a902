package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Why Twitch's IRC would not let the reader into a channel. */
public record IrcRefusals(Table table, Clock clock) {
  /** Longer than the reader takes to try again. */
  private static final Duration KEPT = Duration.ofMinutes(15);

  private record Refused(String reason, Instant expiresAt) implements Stored {}

  public void note(ChannelId channel, String reason) {
    table.put(key(channel), new Refused(reason, clock.instant().plus(KEPT)));
  }

  public void clear(ChannelId channel) {
    table.delete(key(channel));
  }

  Optional<String> of(ChannelId channel) {
    return table.find(key(channel), Refused.class).map(Refused::reason);
  }

  private static Key key(ChannelId channel) {
    return Key.of(channel, "irc-refusal");
  }
}
