package dev.kickstand.testkit;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A table for one thread. */
final class InMemoryRows implements RowStore {
  private final Map<Key, Row<? extends Stored>> rows = new HashMap<>();
  private final Clock clock;
  private long revisions;

  InMemoryRows(Clock clock) {
    this.clock = clock;
  }

  @Override
  public <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type) {
    return live(key).map(row -> new Row<>(key, row.revision(), type.cast(row.value())));
  }

  @Override
  public Rows getAll(Set<Key> keys) {
    return this;
  }

  @Override
  public <T extends Stored> Stream<Row<T>> under(Key prefix, Class<T> type) {
    return rows.keySet().stream()
        .filter(
            key ->
                key.partition().equals(prefix.partition()) && key.name().startsWith(prefix.name()))
        .sorted(Comparator.comparing(Key::name))
        .flatMap(key -> get(key, type).stream());
  }

  @Override
  public void putAll(Map<Key, ? extends Stored> values) {
    values.forEach(this::put);
  }

  @Override
  public <T extends Stored> Optional<Row<T>> swap(Key key, Optional<Row<T>> expected, T value) {
    return live(key).map(Row::revision).equals(expected.map(Row::revision))
        ? Optional.of(put(key, value))
        : Optional.empty();
  }

  private <T extends Stored> Row<T> put(Key key, T value) {
    Row<T> row = new Row<>(key, Long.toString(++revisions), value);
    rows.put(key, row);
    return row;
  }

  private Optional<Row<? extends Stored>> live(Key key) {
    return Optional.<Row<? extends Stored>>ofNullable(rows.get(key))
        .filter(
            row ->
                requireNonNullElse(row.value().expiresAt(), Instant.MAX).isAfter(clock.instant()));
  }
}
