package dev.kickstand.dispatch;

import dev.kickstand.store.Key;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Rows;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The memory that a batch's batched handlers use: read in one call and written in one, under the
 * {@link ChannelLease}.
 */
final class MemoryBuffer {
  /** Keeps a row, which remembers every update that is not yet done, well within an item. */
  private static final int MAX_UNSETTLED_CHARS = 32 * 1024;

  private final RowStore table;
  private final Clock clock;
  private final Map<Key, Optional<MemoryValue>> known = new HashMap<>();
  private final Map<Key, MemoryValue> changed = new HashMap<>();
  private final Set<String> unsettled = new HashSet<>();
  private int unsettledChars;

  MemoryBuffer(RowStore table, Clock clock) {
    this.table = table;
    this.clock = clock;
  }

  void fill(Set<Key> keys, Rows rows) {
    keys.forEach(key -> known.put(key, rows.find(key, MemoryValue.class)));
  }

  boolean holds(Key key) {
    return known.containsKey(key);
  }

  Optional<MemoryValue> find(Key key) {
    return known
        .computeIfAbsent(key, unread -> table.find(key, MemoryValue.class))
        .filter(value -> value.expiresAt() == null || value.expiresAt().isAfter(clock.instant()));
  }

  void put(Key key, MemoryValue value, String updateId) {
    known.put(key, Optional.of(value));
    changed.put(key, value);
    unsettled.add(updateId);
    unsettledChars += value.json().length();
  }

  /** Whether the update's handler has yet to be stored as done, and so could run again. */
  boolean isUnsettled(String updateId) {
    return unsettled.contains(updateId);
  }

  boolean isFull() {
    return unsettledChars > MAX_UNSETTLED_CHARS;
  }

  /** For a row that is about to be written directly. */
  void forget(Key key) {
    known.remove(key);
  }

  boolean hasChanges() {
    return !changed.isEmpty();
  }

  void write() {
    table.putAll(changed);
    changed.clear();
  }

  void settled() {
    unsettled.clear();
    unsettledChars = 0;
  }
}
