package dev.kickstand.store;

import static dev.kickstand.store.ItemMapper.number;
import static dev.kickstand.store.ItemMapper.text;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.crypto.Ids;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/** One DynamoDB table. Reads are consistent, and an expired row is an absent one. */
public final class Table implements RowStore {
  private static final String INDEX = "lists";

  private static final int PAGE = 500;
  private static final int LARGEST_PAGE = 10_000;
  private static final String LAST = "\uFFFF";

  private final Supplier<DynamoDbClient> client;
  private final Supplier<String> name;
  private final Clock clock;

  /** The client and the name are asked for at the first call: most functions use few tables. */
  public Table(Supplier<DynamoDbClient> client, Supplier<String> name, Clock clock) {
    this.client = client;
    this.name = name;
    this.clock = clock;
  }

  @Override
  public <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type) {
    return ItemMapper.read(item(key), type, clock.instant());
  }

  @Override
  public Rows getAll(Set<Key> keys) {
    Map<Key, Map<String, AttributeValue>> items =
        keys.size() <= 1
            ? keys.stream().collect(toMap(key -> key, this::item))
            : batchCalls().get(keys);
    Instant readAt = clock.instant();
    return new Rows() {
      @Override
      public <T extends Stored> Optional<Row<T>> get(Key key, Class<T> type) {
        return ItemMapper.read(items.getOrDefault(key, Map.of()), type, readAt);
      }
    };
  }

  @Override
  public void putAll(Map<Key, ? extends Stored> values) {
    if (values.size() <= 1) {
      values.forEach(this::put);
      return;
    }
    batchCalls()
        .put(
            values.entrySet().stream()
                .map(
                    each ->
                        ItemMapper.of(new Row<>(each.getKey(), Ids.shortRandom(), each.getValue())))
                .toList());
  }

  public void put(Key key, Stored value) {
    Row<Stored> row = new Row<>(key, Ids.shortRandom(), value);
    client.get().putItem(put -> put.tableName(name.get()).item(ItemMapper.of(row)));
  }

  @Override
  public <T extends Stored> Optional<Row<T>> swap(Key key, Optional<Row<T>> expected, T value) {
    Row<T> row = new Row<>(key, Ids.shortRandom(), value);
    PutItemRequest.Builder put =
        PutItemRequest.builder().tableName(name.get()).item(ItemMapper.of(row));
    // The SDK repeats a write whose answer was lost, so finding our own revision is success too.
    if (expected.isPresent()) {
      put.conditionExpression("rev = :old OR rev = :new")
          .expressionAttributeValues(
              Map.of(":old", text(expected.get().revision()), ":new", text(row.revision())));
    } else {
      put.conditionExpression("attribute_not_exists(pk) OR liveUntil <= :now OR rev = :new")
          .expressionAttributeValues(
              Map.of(":now", number(clock.millis()), ":new", text(row.revision())));
    }
    try {
      client.get().putItem(put.build());
      return Optional.of(row);
    } catch (ConditionalCheckFailedException conflict) {
      return Optional.empty();
    }
  }

  public void delete(Key key) {
    client.get().deleteItem(delete -> delete.tableName(name.get()).key(ItemMapper.key(key)));
  }

  /** Deletes the row unless it was written since it was read. */
  public void deleteUnchanged(Row<?> row) {
    try {
      client
          .get()
          .deleteItem(
              delete ->
                  delete
                      .tableName(name.get())
                      .key(ItemMapper.key(row.key()))
                      .conditionExpression("rev = :old")
                      .expressionAttributeValues(Map.of(":old", text(row.revision()))));
    } catch (ConditionalCheckFailedException changed) {
      // The newer row stays, which is the point.
    }
  }

  @Override
  public <T extends Stored> Stream<Row<T>> under(Key prefix, Class<T> type) {
    return rows(partition(prefix), type);
  }

  /** The same, with a row that cannot be read reported and passed over. */
  public <T extends Stored> Stream<Row<T>> readableUnder(
      Key prefix, Class<T> type, BiConsumer<Key, RuntimeException> unreadable) {
    return items(partition(prefix))
        .flatMap(
            item -> {
              try {
                return ItemMapper.read(item, type, clock.instant()).stream();
              } catch (IllegalArgumentException e) {
                unreadable.accept(ItemMapper.keyOf(item), e);
                return Stream.empty();
              }
            });
  }

  /** Like {@link #under}, from the last name to the first. */
  public <T extends Stored> Stream<Row<T>> underBackwards(Key prefix, Class<T> type) {
    return rows(partition(prefix).scanIndexForward(false), type);
  }

  /** The same, from the name before the one that goes on like this after the prefix. */
  public <T extends Stored> Stream<Row<T>> underBackwards(
      Key prefix, String before, Class<T> type) {
    Key start = new Key(prefix.partition(), prefix.name() + before);
    return rows(
        partition(prefix).scanIndexForward(false).exclusiveStartKey(ItemMapper.key(start)), type);
  }

  /** Up to so many of them, from the name after the one that goes on like this after the prefix. */
  public <T extends Stored> List<Row<T>> first(int most, Key prefix, String after, Class<T> type) {
    Key start = new Key(prefix.partition(), prefix.name() + after);
    return rows(
            partition(prefix)
                .limit(most)
                .exclusiveStartKey(after.isEmpty() ? null : ItemMapper.key(start)),
            type)
        .limit(most)
        .toList();
  }

  /** All of them from there on, in pages as large as DynamoDB gives. */
  public <T extends Stored> Stream<Row<T>> after(Key prefix, String after, Class<T> type) {
    Key start = new Key(prefix.partition(), prefix.name() + after);
    return rows(
        partition(prefix)
            .limit(LARGEST_PAGE)
            .exclusiveStartKey(after.isEmpty() ? null : ItemMapper.key(start)),
        type);
  }

  /** Up to so many of them, from the last name backwards. */
  public <T extends Stored> List<Row<T>> last(int most, Key prefix, Class<T> type) {
    return rows(partition(prefix).limit(most).scanIndexForward(false), type).limit(most).toList();
  }

  /** The keys of every item under a prefix, whatever its type, the expired ones included. */
  public Stream<Key> keysUnder(Key prefix) {
    return items(partition(prefix).projectionExpression("pk, sk")).map(ItemMapper::keyOf);
  }

  /** A whole list, by position. The index lags a little, so read a row again before acting. */
  public <T extends Stored> Stream<Row<T>> listed(String list, Class<T> type) {
    return listedUpTo(list, LAST, type);
  }

  public <T extends Stored> Stream<Row<T>> listedUpTo(String list, String position, Class<T> type) {
    return rows(
        QueryRequest.builder()
            .indexName(INDEX)
            .keyConditionExpression("#list = :list AND #position <= :last")
            .expressionAttributeNames(
                Map.of("#list", ItemMapper.LIST, "#position", ItemMapper.POSITION))
            .expressionAttributeValues(Map.of(":list", text(list), ":last", text(position))),
        type);
  }

  /** The item at this key as a set of counters and labels. */
  public CounterItem counterItem(Key key) {
    return new CounterItem(this, key);
  }

  Map<String, AttributeValue> item(Key key) {
    return client
        .get()
        .getItem(get -> get.tableName(name.get()).key(ItemMapper.key(key)).consistentRead(true))
        .item();
  }

  Map<String, AttributeValue> updateItem(UpdateItemRequest.Builder update) {
    return client.get().updateItem(update.tableName(name.get()).build()).attributes();
  }

  private BatchCalls batchCalls() {
    return new BatchCalls(client.get(), name.get());
  }

  private static QueryRequest.Builder partition(Key prefix) {
    QueryRequest.Builder query = QueryRequest.builder().consistentRead(true);
    return prefix.name().isEmpty()
        ? query
            .keyConditionExpression("pk = :pk")
            .expressionAttributeValues(Map.of(":pk", text(prefix.partition())))
        : query
            .keyConditionExpression("pk = :pk AND begins_with(sk, :sk)")
            .expressionAttributeValues(
                Map.of(":pk", text(prefix.partition()), ":sk", text(prefix.name())));
  }

  private <T> Stream<Row<T>> rows(QueryRequest.Builder query, Class<T> type) {
    return items(query)
        .map(item -> ItemMapper.read(item, type, clock.instant()))
        .flatMap(Optional::stream);
  }

  private Stream<Map<String, AttributeValue>> items(QueryRequest.Builder query) {
    return client
        .get()
        .queryPaginator(
            query
                .tableName(name.get())
                .limit(requireNonNullElse(query.build().limit(), PAGE))
                .build())
        .items()
        .stream();
  }
}
