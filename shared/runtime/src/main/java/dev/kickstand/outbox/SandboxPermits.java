package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Counts the running calls of the sandbox, which draw on the same quota of Lambda's as the webhook.
 * Reserved concurrency would do that, but a new account cannot have it.
 */
public final class SandboxPermits {
  private static final Key KEY = new Key("sandbox", "permits");

  /** Frees the permit of a worker that has died. It is longer than the sandbox's timeout. */
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(15);

  private final Table table;
  private final long permits;
  private final Clock clock;

  private record Holder(ChannelId channel, String source, Instant until) {}

  private record Holders(Map<String, Holder> byLine) implements Stored {}

  public SandboxPermits(Table table, long permits, Clock clock) {
    this.table = table;
    this.permits = permits;
    this.clock = clock;
  }

  /** One command gets at most half, and one channel leaves one free if it can have two. */
  boolean tryAcquire(DeferredLine line) {
    Holder wanted =
        new Holder(
            line.blank().channel(), line.message().source(), clock.instant().plus(LONGEST_HOLD));
    Map<String, Holder> holders =
        change(
            all -> {
              List<Holder> channels =
                  all.values().stream()
                      .filter(each -> each.channel().equals(wanted.channel()))
                      .toList();
              long sources =
                  channels.stream().filter(each -> each.source().equals(wanted.source())).count();
              if (all.size() < permits
                  && channels.size() < Math.max(2, permits - 1)
                  && sources < (permits + 1) / 2) {
                all.put(line.blank().id(), wanted);
              }
            });
    return holders.containsKey(line.blank().id());
  }

  void release(DeferredLine line) {
    change(all -> all.remove(line.blank().id()));
  }

  /** One at a time, since a batch's workers would otherwise spoil each other's writes. */
  private synchronized Map<String, Holder> change(Consumer<Map<String, Holder>> edit) {
    return table
        .update(
            KEY,
            Holders.class,
            stored -> {
              Map<String, Holder> all = new TreeMap<>(stored.map(Holders::byLine).orElse(Map.of()));
              all.values().removeIf(each -> clock.instant().isAfter(each.until()));
              edit.accept(all);
              return Optional.of(new Holders(all));
            })
        .map(Holders::byLine)
        .orElse(Map.of());
  }
}
