package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of a channel's memory, with its latest updates. The last update's result is the value.
 */
record MemoryValue(List<Update> updates, @Nullable Instant expiresAt) implements Stored {
  private static final int MAX_KEY = 200;

  record Update(String id, String json) {}

  /** Keys can hold a viewer's text of any length, and DynamoDB's cannot. */
  static Key place(ChannelId channel, String key) {
    return Key.of(channel, key.length() <= MAX_KEY ? "memory#" + key : "memory~" + Ids.of(key));
  }

  String json() {
    return updates.get(updates.size() - 1).json();
  }

  Optional<String> resultOf(String id) {
    return updates.stream().filter(update -> update.id().equals(id)).map(Update::json).findFirst();
  }

  /** With one more update, and of the earlier ones the latest few and any that must be kept. */
  MemoryValue with(
      Update update, @Nullable Instant expiry, int latest, Predicate<String> mustKeep) {
    Stream<Update> kept =
        IntStream.range(0, updates.size())
            .filter(i -> i >= updates.size() - latest || mustKeep.test(updates.get(i).id()))
            .mapToObj(updates::get);
    return new MemoryValue(Stream.concat(kept, Stream.of(update)).toList(), expiry);
  }
}
