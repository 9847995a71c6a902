package dev.kickstand.outbox;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.log.Log;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * Counts the running calls of the sandbox, which draw on the same quota of Lambda's as the webhook.
 * Reserved concurrency would do that, but a new account cannot have it.
 */
public final class SandboxPermits {
  /** Most calls end within this, so a permit is worth waiting for. */
  public static final Duration PATIENCE = Duration.ofMillis(1500);

  private static final Duration POLL = Duration.ofMillis(60);
  private static final Key KEY = new Key("sandbox", "permits");

  /** Frees the permit of a worker that has died. It is longer than the sandbox's timeout. */
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(15);

  private final Table table;
  private final LongSupplier permitCount;
  private final Clock clock;

  /**
   * Whether a call needs one of the half of the permits that a hook's receiver may keep for long.
   */
  public enum Pace {
    USUAL,
    SLOW_IF_FREE,
    SLOW
  }

  /**
   * A call that wants a permit.
   *
   * @param source the command or the hook
   */
  public record Use(String id, ChannelId channel, String source, Pace pace) {}

  record Holder(ChannelId channel, String source, boolean slow, Instant until) {}

  private record Holders(Map<String, Holder> byCall) implements Stored {}

  public SandboxPermits(Table table, LongSupplier permitCount, Clock clock) {
    this.table = table;
    this.permitCount = permitCount;
    this.clock = clock;
  }

  /**
   * How many calls may run at once if the operator names no number: a tenth of the account's quota,
   * from 2 to 20.
   */
  public static int forQuota(int quota) {
    return Math.max(2, Math.min(20, quota / 10));
  }

  /** Makes the call, which is told whether it may be slow. Absent if no permit came free. */
  public <T> Optional<T> with(Use use, Log log, Function<Boolean, T> call) {
    Deadline patience = Deadline.after(use.pace() == Pace.SLOW ? Duration.ZERO : PATIENCE);
    Optional<Holder> holder = tryAcquire(use);
    while (holder.isEmpty() && Backoff.pause(POLL, patience)) {
      holder = tryAcquire(use);
    }
    return holder.map(
        held -> {
          try {
            return call.apply(held.slow());
          } finally {
            release(use, log);
          }
        });
  }

  /** One source gets at most half, and one channel leaves one free if it can have two. */
  Optional<Holder> tryAcquire(Use use) {
    long permits = permitCount.getAsLong();
    long half = (permits + 1) / 2;
    Map<String, Holder> holders =
        change(
            all -> {
              List<Holder> channels =
                  all.values().stream()
                      .filter(each -> each.channel().equals(use.channel()))
                      .toList();
              long sources =
                  channels.stream().filter(each -> each.source().equals(use.source())).count();
              boolean slow =
                  use.pace() != Pace.USUAL
                      && all.values().stream().filter(Holder::slow).count() < half;
              if (all.size() < permits
                  && channels.size() < Math.max(2, permits - 1)
                  && sources < half
                  && (slow || use.pace() != Pace.SLOW)) {
                all.put(
                    use.id(),
                    new Holder(
                        use.channel(), use.source(), slow, clock.instant().plus(LONGEST_HOLD)));
              }
            });
    return Optional.ofNullable(holders.get(use.id()));
  }

  /** It never fails, since a retry would make the call's requests again. */
  void release(Use use, Log log) {
    try {
      change(all -> all.remove(use.id()));
    } catch (SdkException | ConcurrentModificationException e) {
      log.warn("the sandbox's permit must run out", e);
    }
  }

  /** One at a time, since a batch's workers would otherwise spoil each other's writes. */
  private synchronized Map<String, Holder> change(Consumer<Map<String, Holder>> edit) {
    return table
        .update(
            KEY,
            Holders.class,
            stored -> {
              Map<String, Holder> all = new TreeMap<>(stored.map(Holders::byCall).orElse(Map.of()));
              all.values().removeIf(each -> clock.instant().isAfter(each.until()));
              edit.accept(all);
              return Optional.of(new Holders(all));
            })
        .map(Holders::byCall)
        .orElse(Map.of());
  }
}
