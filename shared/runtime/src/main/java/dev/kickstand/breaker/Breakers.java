package dev.kickstand.breaker;

import dev.kickstand.ChannelId;
import dev.kickstand.log.Log;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import dev.kickstand.work.SlowSlot;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The breakers, as one group's worker sees them. */
public final class Breakers {
  private final Table table;
  private final SlowSlot slot;
  private final Clock clock;
  private final Log log;
  private final Map<Key, Breaker> known = new HashMap<>();

  /** An operation whose calls are waiting. */
  public record Paused(String operation, Instant until, String reason) {}

  public Breakers(Table table, SlowSlot slot, Clock clock, Log log) {
    this.table = table;
    this.slot = slot;
    this.clock = clock;
    this.log = log;
  }

  /** The operation's name is shown to people, as in "deletes". */
  public synchronized Breaker of(ChannelId channel, String operation) {
    return known.computeIfAbsent(
        key(channel, operation),
        key ->
            new Breaker(
                table,
                key,
                slot,
                clock,
                log.with("channel", channel).with("operation", operation)));
  }

  /** Those that are open, without any that nobody has wanted to call for a minute. */
  public List<Paused> paused(ChannelId channel) {
    Instant recent = clock.instant().minus(Duration.ofMinutes(1));
    return table
        .under(key(channel, ""), BreakerState.class)
        .filter(row -> row.value().open() && row.value().openUntil().isAfter(recent))
        .map(row -> new Paused(row.key().name(), row.value().openUntil(), row.value().reason()))
        .toList();
  }

  private static Key key(ChannelId channel, String operation) {
    return new Key("breaker#" + channel, operation);
  }
}
