package dev.kickstand.store;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Page;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.WriteRequest;

/**
 * DynamoDB's batch calls, which answer 200 with whatever they left undone.
 *
 * @see <a
 *     href="https://docs.aws.amazon.com/amazondynamodb/latest/APIReference/API_BatchWriteItem.html">BatchWriteItem</a>
 */
record BatchCalls(DynamoDbClient client, String table) {
  private static final int MOST_READS = 100;
  private static final int MOST_WRITES = 25;
  private static final int TRIES = 5;

  Map<Key, Map<String, AttributeValue>> get(Set<Key> keys) {
    Map<Key, Map<String, AttributeValue>> found = new HashMap<>();
    untilDone(
        keys.stream().map(ItemMapper::key).toList(),
        MOST_READS,
        some -> {
          KeysAndAttributes wanted =
              KeysAndAttributes.builder().keys(some).consistentRead(true).build();
          BatchGetItemResponse answer =
              client.batchGetItem(get -> get.requestItems(Map.of(table, wanted)));
          answer
              .responses()
              .values()
              .forEach(items -> items.forEach(item -> found.put(ItemMapper.keyOf(item), item)));
          return answer.unprocessedKeys().values().stream()
              .flatMap(left -> left.keys().stream())
              .toList();
        });
    return found;
  }

  void put(List<Map<String, AttributeValue>> items) {
    untilDone(
        items.stream()
            .map(item -> WriteRequest.builder().putRequest(put -> put.item(item)).build())
            .toList(),
        MOST_WRITES,
        some ->
            client
                .batchWriteItem(write -> write.requestItems(Map.of(table, some)))
                .unprocessedItems()
                .values()
                .stream()
                .flatMap(List::stream)
                .toList());
  }

  private static <T> void untilDone(List<T> requests, int most, UnaryOperator<List<T>> call) {
    for (List<T> batch : Page.batches(requests, most)) {
      List<T> left = call.apply(batch);
      for (int attempt = 1; !left.isEmpty(); attempt++) {
        if (attempt == TRIES || !Backoff.pause(Backoff.jittered(attempt), Deadline.none())) {
          throw SdkClientException.create("DynamoDB left " + left.size() + " items unprocessed");
        }
        left = call.apply(left);
      }
    }
  }
}
