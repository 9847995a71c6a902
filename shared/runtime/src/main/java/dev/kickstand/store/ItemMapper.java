package dev.kickstand.store;

import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** How a row is laid out as a DynamoDB item. */
final class ItemMapper {
  static final String PARTITION = "pk";
  static final String NAME = "sk";
  static final String FORMAT = "v";
  static final String REVISION = "rev";
  static final String LIST = "list";
  static final String POSITION = "position";

  /** In milliseconds. DynamoDB removes expired items only days later, so this is what counts. */
  static final String LIVE_UNTIL = "liveUntil";

  private static final String TIME_TO_LIVE = "expiresAt";
  private static final String DATA = "data";

  private ItemMapper() {}

  static Map<String, AttributeValue> key(Key key) {
    return Map.of(PARTITION, text(key.partition()), NAME, text(key.name()));
  }

  static Key keyOf(Map<String, AttributeValue> item) {
    return new Key(attribute(item, PARTITION).s(), attribute(item, NAME).s());
  }

  static Map<String, AttributeValue> of(Row<? extends Stored> row) {
    Stored value = row.value();
    Map<String, AttributeValue> item = new HashMap<>(key(row.key()));
    item.put(FORMAT, number(Format.VERSION));
    item.put(REVISION, text(row.revision()));
    item.put(DATA, text(value.writer().write(value)));
    Instant expiry = value.expiresAt();
    if (expiry != null) {
      item.put(LIVE_UNTIL, number(expiry.toEpochMilli()));
      item.put(TIME_TO_LIVE, number(expiry.getEpochSecond() + 1));
    }
    value
        .listing()
        .ifPresent(
            listing -> {
              item.put(LIST, text(listing.list()));
              item.put(POSITION, text(listing.position()));
            });
    return item;
  }

  static <T> Optional<Row<T>> read(Map<String, AttributeValue> item, Class<T> type, Instant now) {
    AttributeValue expiry = item.get(LIVE_UNTIL);
    if (item.isEmpty() || (expiry != null && Long.parseLong(expiry.n()) <= now.toEpochMilli())) {
      return Optional.empty();
    }
    checkFormat(item);
    T value = Json.OWN.read(attribute(item, DATA).s(), type);
    return Optional.of(new Row<>(keyOf(item), attribute(item, REVISION).s(), value));
  }

  static void checkFormat(Map<String, AttributeValue> item) {
    Format.check(Integer.parseInt(attribute(item, FORMAT).n()), "the item " + keyOf(item).name());
  }

  static AttributeValue text(String value) {
    return AttributeValue.fromS(value);
  }

  static AttributeValue number(long value) {
    return AttributeValue.fromN(Long.toString(value));
  }

  private static AttributeValue attribute(Map<String, AttributeValue> item, String name) {
    AttributeValue value = item.get(name);
    if (value == null) {
      throw new MalformedJsonException("a stored item lacks its '" + name + "'");
    }
    return value;
  }
}
