package dev.kickstand.queue;

import dev.kickstand.http.Page;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.BatchResultErrorEntry;
import software.amazon.awssdk.services.sqs.model.ChangeMessageVisibilityBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.DeleteMessageBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.Message;
import software.amazon.awssdk.services.sqs.model.MessageSystemAttributeName;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;
import software.amazon.awssdk.services.sqs.model.SendMessageBatchRequestEntry;

/** One SQS FIFO queue. */
public record FifoQueue(Supplier<SqsClient> client, Supplier<String> url) {
  /** The most that one SQS call takes. */
  public static final int BATCH = 10;

  /** The longest wait that is spent in the queue. */
  public static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  private static final int TRIES = 3;

  /** A message to send. */
  public record Outgoing(String group, String id, String body) {}

  /** A second message with the same id within five minutes is dropped, and reported as sent. */
  public void send(String group, String id, String body) {
    client
        .get()
        .sendMessage(
            send ->
                send.queueUrl(url.get())
                    .messageGroupId(group)
                    .messageDeduplicationId(id)
                    .messageBody(body));
  }

  /** Sends in order, a batch at a call. Only an entry that SQS fails by itself can fall behind. */
  public void sendAll(List<Outgoing> messages) {
    if (messages.size() == 1) {
      send(messages.get(0).group(), messages.get(0).id(), messages.get(0).body());
      return;
    }
    inBatches(
        messages,
        (id, each) ->
            SendMessageBatchRequestEntry.builder()
                .id(id)
                .messageGroupId(each.group())
                .messageDeduplicationId(each.id())
                .messageBody(each.body())
                .build(),
        entries ->
            client
                .get()
                .sendMessageBatch(send -> send.queueUrl(url.get()).entries(entries))
                .failed());
  }

  /** Borrows up to a batch. The wait must be shorter than the client's read timeout. */
  public List<Received> receive(int most, Duration wait, Duration visibilityTimeout) {
    return client
        .get()
        .receiveMessage(
            receive ->
                receive
                    .queueUrl(url.get())
                    .maxNumberOfMessages(most)
                    .waitTimeSeconds(seconds(wait))
                    .visibilityTimeout(seconds(visibilityTimeout))
                    .messageSystemAttributeNames(MessageSystemAttributeName.ALL))
        .messages()
        .stream()
        .map(FifoQueue::received)
        .toList();
  }

  public void delete(List<Received> messages) {
    inBatches(
        messages,
        (id, each) ->
            DeleteMessageBatchRequestEntry.builder().id(id).receiptHandle(each.receipt()).build(),
        entries ->
            client
                .get()
                .deleteMessageBatch(delete -> delete.queueUrl(url.get()).entries(entries))
                .failed());
  }

  /** Has messages come again after the wait, instead of after the visibility timeout. */
  public void returnToQueue(List<Received> messages, Duration wait) {
    inBatches(
        messages,
        (id, each) ->
            ChangeMessageVisibilityBatchRequestEntry.builder()
                .id(id)
                .receiptHandle(each.receipt())
                .visibilityTimeout(seconds(wait))
                .build(),
        entries ->
            client
                .get()
                .changeMessageVisibilityBatch(change -> change.queueUrl(url.get()).entries(entries))
                .failed());
  }

  /** About how many messages it holds, the borrowed ones included. */
  public long size() {
    return client
        .get()
        .getQueueAttributes(
            get ->
                get.queueUrl(url.get())
                    .attributeNames(
                        QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES,
                        QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES_NOT_VISIBLE))
        .attributes()
        .values()
        .stream()
        .mapToLong(Long::parseLong)
        .sum();
  }

  /**
   * A batch call answers 200 even when entries failed, and the SDK does not repeat those.
   *
   * @see <a
   *     href="https://docs.aws.amazon.com/AWSSimpleQueueService/latest/APIReference/API_SendMessageBatch.html">SendMessageBatch</a>
   */
  private static <T, E> void inBatches(
      List<T> items,
      BiFunction<String, T, E> entry,
      Function<List<E>, List<BatchResultErrorEntry>> call) {
    for (List<T> batch : Page.batches(items, BATCH)) {
      List<Integer> left = IntStream.range(0, batch.size()).boxed().toList();
      for (int attempt = 1; !left.isEmpty(); attempt++) {
        List<BatchResultErrorEntry> failed =
            call
                .apply(left.stream().map(i -> entry.apply(i.toString(), batch.get(i))).toList())
                .stream()
                // Such a message is gone or lent to someone else, so nothing is left to do about
                // it.
                .filter(each -> !"ReceiptHandleIsInvalid".equals(each.code()))
                .toList();
        if (!failed.isEmpty()
            && (attempt == TRIES
                || failed.stream().allMatch(each -> Boolean.TRUE.equals(each.senderFault())))) {
          throw SdkClientException.create(
              "SQS failed "
                  + failed.size()
                  + " of "
                  + batch.size()
                  + " entries: "
                  + failed.get(0).code()
                  + ", "
                  + failed.get(0).message());
        }
        left = failed.stream().map(each -> Integer.valueOf(each.id())).sorted().toList();
      }
    }
  }

  private static Received received(Message message) {
    Map<MessageSystemAttributeName, String> attributes = message.attributes();
    return new Received(
        message.messageId(),
        message.receiptHandle(),
        attributes.getOrDefault(MessageSystemAttributeName.MESSAGE_GROUP_ID, ""),
        Integer.parseInt(
            attributes.getOrDefault(MessageSystemAttributeName.APPROXIMATE_RECEIVE_COUNT, "1")),
        message.body());
  }

  private static int seconds(Duration time) {
    return Math.toIntExact(Math.max(0, time.plusMillis(999).toSeconds()));
  }
}
