package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Memory;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Key;
import dev.kickstand.store.RowStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A channel's memory, as one attempt of one handler sees it.
 *
 * <p>An update is known by its event, handler, key and turn. The value's row remembers its latest
 * updates, which covers a crash. The claim's journal remembers them for a replay days later.
 */
public final class StoredMemory implements Memory {
  private static final int MAX_BYTES = 8 * 1024;

  private static final int MAX_UPDATES = 25;

  /** A channel's events run one at a time, so few other updates come between two attempts. */
  private static final int OTHERS_REMEMBERED = 3;

  /** A whole batch can come again after a crash. */
  private static final int OTHERS_REMEMBERED_IF_BATCHED = FifoQueue.BATCH + OTHERS_REMEMBERED;

  private static final MemoryValue NOTHING = new MemoryValue(List.of(), null);

  private final RowStore table;
  private final ChannelId channel;
  private final Clock clock;
  private final String run;
  private final Map<String, String> journal;
  private final Batching batching;
  private final DispatchListener listener;
  private final Map<String, Integer> updatesByKey = new HashMap<>();

  /**
   * Which of a handler's updates wait for the batch.
   *
   * @param beforeDirectWrite stores whatever is waiting, which no other update may overtake
   */
  record Batching(MemoryBuffer buffer, Set<String> keys, Runnable beforeDirectWrite) {}

  StoredMemory(
      RowStore table,
      ChannelId channel,
      Clock clock,
      String run,
      Map<String, String> journal,
      Batching batching,
      DispatchListener listener) {
    this.batching = batching;
    this.listener = listener;
    this.table = table;
    this.channel = channel;
    this.clock = clock;
    this.run = run;
    this.journal = new HashMap<>(journal);
  }

  /** For work that is no handler's and is never retried, such as an export. */
  public static Memory outsideHandlers(RowStore table, ChannelId channel, Clock clock) {
    return new StoredMemory(
        table,
        channel,
        clock,
        Ids.shortRandom(),
        Map.of(),
        new Batching(new MemoryBuffer(table, clock), Set.of(), () -> {}),
        DispatchListener.NONE);
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    listener.memoryAccessed();
    Key place = MemoryValue.place(channel, key);
    boolean buffered = batching.keys().contains(key) || batching.buffer().holds(place);
    return (buffered ? batching.buffer().find(place) : table.find(place, MemoryValue.class))
        .map(value -> Json.OWN.read(value.json(), type));
  }

  @Override
  public <T> T update(String key, Class<T> type, Function<Optional<T>, T> change) {
    return apply(key, type, null, change);
  }

  @Override
  public <T> T update(String key, Class<T> type, Duration keep, Function<Optional<T>, T> change) {
    return apply(key, type, clock.instant().plus(keep), change);
  }

  Map<String, String> journal() {
    return Map.copyOf(journal);
  }

  private <T> T apply(
      String key, Class<T> type, @Nullable Instant expiry, Function<Optional<T>, T> change) {
    String id =
        Ids.of(run, key, updatesByKey.merge(key, 1, Integer::sum).toString()).substring(0, 16);
    String result = journal.get(id);
    if (result == null) {
      if (journal.size() >= MAX_UPDATES) {
        throw new IllegalStateException(
            "a handler may update memory " + MAX_UPDATES + " times for one event");
      }
      listener.memoryAccessed();
      Function<Optional<MemoryValue>, MemoryValue.Update> next =
          old ->
              new MemoryValue.Update(
                  id, checked(change.apply(old.map(value -> Json.OWN.read(value.json(), type)))));
      Key place = MemoryValue.place(channel, key);
      result =
          (batching.keys().contains(key)
                  ? buffer(place, id, expiry, next)
                  : store(place, id, expiry, next))
              .resultOf(id)
              .orElseThrow();
      journal.put(id, result);
    }
    return Json.OWN.read(result, type);
  }

  private MemoryValue buffer(
      Key place,
      String id,
      @Nullable Instant expiry,
      Function<Optional<MemoryValue>, MemoryValue.Update> next) {
    MemoryBuffer buffer = batching.buffer();
    Optional<MemoryValue> old = buffer.find(place);
    if (old.flatMap(value -> value.resultOf(id)).isPresent()) {
      return old.get();
    }
    MemoryValue value =
        old.orElse(NOTHING)
            .with(
                next.apply(old),
                expiry,
                OTHERS_REMEMBERED_IF_BATCHED,
                other -> journal.containsKey(other) || buffer.isUnsettled(other));
    buffer.put(place, value, id);
    return value;
  }

  private MemoryValue store(
      Key place,
      String id,
      @Nullable Instant expiry,
      Function<Optional<MemoryValue>, MemoryValue.Update> next) {
    batching.beforeDirectWrite().run();
    batching.buffer().forget(place);
    return table
        .update(
            place,
            MemoryValue.class,
            old ->
                old.flatMap(value -> value.resultOf(id)).isPresent()
                    ? old
                    : Optional.of(
                        old.orElse(NOTHING)
                            .with(
                                next.apply(old), expiry, OTHERS_REMEMBERED, journal::containsKey)))
        .orElseThrow();
  }

  private static String checked(Object value) {
    String json = Json.OWN.write(value);
    if (json.length() > MAX_BYTES) {
      throw new IllegalArgumentException(
          "a memory value is at most 8 KiB of JSON, not " + json.length() + " bytes");
    }
    return json;
  }
}
