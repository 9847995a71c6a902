package dev.kickstand.store;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** Rows of any type that were read together. */
public final class Rows {
  private final Map<Key, Map<String, AttributeValue>> items;
  private final Instant readAt;

  Rows(Map<Key, Map<String, AttributeValue>> items, Instant readAt) {
    this.items = items;
    this.readAt = readAt;
  }

  public <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type) {
    return ItemMapper.read(items.getOrDefault(key, Map.of()), type, readAt);
  }

  public <T extends Stored> Optional<T> find(Key key, Class<T> type) {
    return get(key, type).map(Row::value);
  }
}
