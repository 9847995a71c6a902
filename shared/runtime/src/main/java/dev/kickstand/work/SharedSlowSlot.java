package dev.kickstand.work;

import dev.kickstand.api.Deadline;
import dev.kickstand.cache.Lazy;
import dev.kickstand.crypto.Ids;
import dev.kickstand.log.Log;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * One invocation's bid for a slow slot. Half of a queue's workers have one, rounded up, so channels
 * whose platform hangs can never occupy them all. Work of usual speed costs no call here.
 */
public final class SharedSlowSlot implements SlowSlot, AutoCloseable {
  private static final Duration LONGEST_HOLD = Duration.ofSeconds(30);

  private final Table table;
  private final Key key;
  private final long slots;
  private final Clock clock;
  private final Deadline deadline;
  private final Log log;
  private final Lazy<String> holder = new Lazy<>(Ids::shortRandom);
  private @Nullable Boolean acquired;

  /** Until when each holder can be running. */
  private record Holders(Map<String, Instant> until) implements Stored {}

  public SharedSlowSlot(
      Table table, String queue, long workers, Clock clock, Deadline deadline, Log log) {
    this.table = table;
    this.key = new Key("slow#" + queue, "holders");
    this.slots = (workers + 1) / 2;
    this.clock = clock;
    this.deadline = deadline;
    this.log = log;
  }

  @Override
  public synchronized boolean tryAcquire() {
    if (acquired == null) {
      Instant until = clock.instant().plus(deadline.within(() -> LONGEST_HOLD).remaining());
      acquired =
          change(
              holders -> {
                if (holders.size() < slots) {
                  holders.put(holder.get(), until.plus(THRESHOLD));
                }
              });
    }
    return acquired;
  }

  @Override
  public synchronized void close() {
    if (Boolean.TRUE.equals(acquired)) {
      change(holders -> holders.remove(holder.get()));
    }
  }

  /** Returns whether we then hold a slot. A failing table is no reason to cut a call short. */
  private boolean change(Consumer<Map<String, Instant>> edit) {
    try {
      return table
          .update(
              key,
              Holders.class,
              stored -> {
                Map<String, Instant> holders =
                    new TreeMap<>(stored.map(Holders::until).orElse(Map.of()));
                holders.values().removeIf(clock.instant()::isAfter);
                edit.accept(holders);
                return Optional.of(new Holders(holders));
              })
          .filter(holders -> holders.until().containsKey(holder.get()))
          .isPresent();
    } catch (SdkException | ConcurrentModificationException e) {
      log.warn("the slots for slow work could not be updated", e);
      return true;
    }
  }
}
