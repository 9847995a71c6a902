package dev.kickstand.local.runner;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import software.amazon.awssdk.core.exception.SdkException;

/** Lambda's event source mapping: receives a batch, calls the function, deletes what succeeded. */
public record QueuePoller(
    FifoQueue queue, HostedFunction function, int batchSize, Duration visibility) {
  private static final Duration WAIT = Duration.ofSeconds(1);

  void pollWhile(BooleanSupplier running) {
    while (running.getAsBoolean()) {
      try {
        List<Received> batch = queue.receive(batchSize, WAIT, visibility);
        if (!batch.isEmpty()) {
          Set<String> failed =
              Set.copyOf(function.invoke(event(batch)).findValuesAsText("itemIdentifier"));
          queue.delete(batch.stream().filter(message -> !failed.contains(message.id())).toList());
        }
      } catch (CommandException | SdkException e) {
        // As on AWS, the batch comes again after its visibility timeout.
        Backoff.pause(Duration.ofMillis(200), Deadline.none());
      }
    }
  }

  /** A batch as Lambda passes it on. */
  public static JsonNode event(List<Received> batch) {
    ObjectNode event = Json.OWN.object();
    ArrayNode records = event.putArray("Records");
    for (Received message : batch) {
      records
          .addObject()
          .put("messageId", message.id())
          .put("receiptHandle", message.receipt())
          .put("body", message.body())
          .put("eventSource", "aws:sqs")
          .putObject("attributes")
          .put("MessageGroupId", message.group())
          .put("ApproximateReceiveCount", Integer.toString(message.receives()));
    }
    return event;
  }
}
