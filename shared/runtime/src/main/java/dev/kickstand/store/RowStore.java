package dev.kickstand.store;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import java.time.Duration;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What running handlers needs of a {@link Table}, which the test kit keeps in memory. */
public interface RowStore extends Rows {
  int MAX_CONFLICTS = 30;

  /** Reads rows in one call. */
  Rows getAll(Set<Key> keys);

  /** The rows of a partition whose names begin like the key's, by name. Read page by page. */
  <T extends Stored> Stream<Row<T>> under(Key prefix, Class<T> type);

  /** Writes rows in one call, which is no transaction: if it throws, some may have been written. */
  void putAll(Map<Key, ? extends Stored> values);

  /** Writes only if the row is still as expected. Returns the new row, or nothing on a conflict. */
  <T extends Stored> Optional<Row<T>> swap(Key key, Optional<Row<T>> expected, T value);

  /**
   * Reads, changes and swaps until nobody else wrote in between, and returns what is then stored. A
   * change that returns nothing, or an equal value, writes nothing.
   */
  default <T extends Stored> Optional<T> update(
      Key key, Class<T> type, UnaryOperator<Optional<T>> change) {
    for (int conflicts = 0; conflicts < MAX_CONFLICTS; conflicts++) {
      Optional<Row<T>> row = get(key, type);
      Optional<T> before = row.map(Row::value);
      Optional<T> after = change.apply(before);
      if (after.isEmpty() || after.equals(before)) {
        return before;
      }
      if (swap(key, row, after.get()).isPresent()) {
        return after;
      }
      long pause = ThreadLocalRandom.current().nextLong(5L * (conflicts + 1));
      if (!Backoff.pause(Duration.ofMillis(pause), Deadline.none())) {
        break;
      }
    }
    throw new ConcurrentModificationException("too many writers of " + key.name() + " at once");
  }
}
