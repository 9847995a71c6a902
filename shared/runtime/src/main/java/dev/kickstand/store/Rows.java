package dev.kickstand.store;

import java.util.Optional;

/** Rows of any type. An expired row is an absent one. */
public interface Rows {
  <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type);

  default <T extends Stored> Optional<T> find(Key key, Class<T> type) {
    return get(key, type).map(Row::value);
  }
}
