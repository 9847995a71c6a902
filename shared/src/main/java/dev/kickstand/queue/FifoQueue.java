package dev.kickstand.queue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.ChangeMessageVisibilityBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.DeleteMessageBatchRequestEntry;
import software.amazon.awssdk.services.sqs.model.Message;
import software.amazon.awssdk.services.sqs.model.MessageSystemAttributeName;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** One SQS FIFO queue. */
public final class FifoQueue {
  /** The most that one SQS call takes. */
  public static final int BATCH = 10;

  private final Supplier<SqsClient> client;
  private final Supplier<String> url;

  public FifoQueue(Supplier<SqsClient> client, Supplier<String> url) {
    this.client = client;
    this.url = url;
  }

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

  /** Borrows up to a batch. The wait must be shorter than the client's read timeout. */
  public List<Received> receive(int most, Duration wait, Duration borrowFor) {
    return client
        .get()
        .receiveMessage(
            receive ->
                receive
                    .queueUrl(url.get())
                    .maxNumberOfMessages(most)
                    .waitTimeSeconds(seconds(wait))
                    .visibilityTimeout(seconds(borrowFor))
                    .messageSystemAttributeNames(MessageSystemAttributeName.ALL))
        .messages()
        .stream()
        .map(FifoQueue::received)
        .toList();
  }

  /** Takes at most a batch. A message that SQS fails to delete comes again, which is safe. */
  public void delete(List<Received> messages) {
    if (!messages.isEmpty()) {
      List<DeleteMessageBatchRequestEntry> entries =
          messages.stream()
              .map(
                  each ->
                      DeleteMessageBatchRequestEntry.builder()
                          .id(each.id())
                          .receiptHandle(each.receipt())
                          .build())
              .toList();
      client.get().deleteMessageBatch(delete -> delete.queueUrl(url.get()).entries(entries));
    }
  }

  /** Has at most a batch come again after the wait, instead of after the visibility timeout. */
  public void giveBack(List<Received> messages, Duration wait) {
    if (!messages.isEmpty()) {
      List<ChangeMessageVisibilityBatchRequestEntry> entries =
          messages.stream()
              .map(
                  each ->
                      ChangeMessageVisibilityBatchRequestEntry.builder()
                          .id(each.id())
                          .receiptHandle(each.receipt())
                          .visibilityTimeout(seconds(wait))
                          .build())
              .toList();
      client
          .get()
          .changeMessageVisibilityBatch(change -> change.queueUrl(url.get()).entries(entries));
    }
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
