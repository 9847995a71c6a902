package dev.kickstand.process;

import static java.util.stream.Collectors.toCollection;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Memory;
import dev.kickstand.json.Json;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A channel's memory, as one attempt of one handler sees it.
 *
 * <p>An update is known by its event, handler, key and turn. The value's row remembers its latest
 * updates, which covers a crash. The claim's journal remembers them for a replay days later.
 */
public final class StoredMemory implements Memory {
  private static final int MAX_BYTES = 8 * 1024;
  private static final int MAX_KEY = 200;
  private static final int MAX_UPDATES = 25;

  /** A channel's events run one at a time, so few other updates come between two attempts. */
  private static final int OTHERS_REMEMBERED = 3;

  private final Table table;
  private final ChannelId channel;
  private final Clock clock;
  private final String run;
  private final Map<String, String> journal;
  private final Map<String, Integer> turns = new HashMap<>();

  /** The last update's result is the value. */
  private record Value(List<Update> updates, @Nullable Instant expiresAt) implements Stored {
    String json() {
      return updates.get(updates.size() - 1).json();
    }

    Optional<String> resultOf(String id) {
      return updates.stream()
          .filter(update -> update.id().equals(id))
          .map(Update::json)
          .findFirst();
    }
  }

  private record Update(String id, String json) {}

  StoredMemory(
      Table table, ChannelId channel, Clock clock, String run, Map<String, String> journal) {
    this.table = table;
    this.channel = channel;
    this.clock = clock;
    this.run = run;
    this.journal = new HashMap<>(journal);
  }

  /** For work that is no handler's and is never retried, such as an export. */
  public static Memory outsideHandlers(Table table, ChannelId channel, Clock clock) {
    return new StoredMemory(table, channel, clock, Ids.shortRandom(), Map.of());
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    return table.find(place(key), Value.class).map(value -> Json.OWN.read(value.json(), type));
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
    String id = Ids.of(run, key, turns.merge(key, 1, Integer::sum).toString()).substring(0, 16);
    String result = journal.get(id);
    if (result == null) {
      if (journal.size() >= MAX_UPDATES) {
        throw new IllegalStateException(
            "a handler may update memory " + MAX_UPDATES + " times for one event");
      }
      UnaryOperator<Optional<String>> onJson =
          json -> Optional.of(checked(change.apply(json.map(text -> Json.OWN.read(text, type)))));
      result = store(place(key), id, expiry, onJson);
      journal.put(id, result);
    }
    return Json.OWN.read(result, type);
  }

  private String store(
      Key place, String id, @Nullable Instant expiry, UnaryOperator<Optional<String>> change) {
    return table
        .update(
            place,
            Value.class,
            stored -> {
              if (stored.flatMap(value -> value.resultOf(id)).isPresent()) {
                return stored;
              }
              List<Update> updates = worthKeeping(stored.map(Value::updates).orElse(List.of()));
              updates.add(new Update(id, change.apply(stored.map(Value::json)).orElseThrow()));
              return Optional.of(new Value(updates, expiry));
            })
        .flatMap(value -> value.resultOf(id))
        .orElseThrow();
  }

  private List<Update> worthKeeping(List<Update> updates) {
    return IntStream.range(0, updates.size())
        .filter(
            i ->
                i >= updates.size() - OTHERS_REMEMBERED || journal.containsKey(updates.get(i).id()))
        .mapToObj(updates::get)
        .collect(toCollection(ArrayList::new));
  }

  private static String checked(Object value) {
    String json = Json.OWN.write(value);
    if (json.length() > MAX_BYTES) {
      throw new IllegalArgumentException(
          "a memory value is at most 8 KiB of JSON, not " + json.length() + " bytes");
    }
    return json;
  }

  /** Keys can hold a viewer's text of any length, and DynamoDB's cannot. */
  private Key place(String key) {
    return Key.of(channel, key.length() <= MAX_KEY ? "memory#" + key : "memory~" + Ids.of(key));
  }
}
