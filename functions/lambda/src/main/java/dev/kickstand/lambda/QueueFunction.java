package dev.kickstand.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.log.Log;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import java.time.Duration;
import java.util.List;

/** A function that takes batches from a FIFO queue, and reports the messages to come again. */
public abstract class QueueFunction extends LambdaFunction {
  /** Well inside the function's timeout, so that a late write of new tokens still has time. */
  private static final Duration TIME_FOR_A_BATCH = Duration.ofSeconds(15);

  private final Resource queue;

  protected QueueFunction(Stack stack, Resource queue) {
    super(stack);
    this.queue = queue;
  }

  /** Called once for each group of a batch. */
  protected abstract GroupWorker worker(Services services);

  @Override
  final JsonNode handle(JsonNode event, Deadline deadline, Log log) {
    Services services =
        new Services(stack, deadline.within(Deadline.after(TIME_FOR_A_BATCH)), log, null);
    List<Received> messages =
        event.path("Records").valueStream().map(QueueFunction::received).toList();
    ObjectNode answer = Json.OWN.object();
    ArrayNode failures = answer.putArray("batchItemFailures");
    for (Received again : services.batch(queue).run(messages, () -> worker(services))) {
      failures.addObject().put("itemIdentifier", again.id());
    }
    return answer;
  }

  private static Received received(JsonNode record) {
    return new Received(
        record.path("messageId").asText(),
        record.path("receiptHandle").asText(),
        record.at("/attributes/MessageGroupId").asText(),
        Math.max(1, record.at("/attributes/ApproximateReceiveCount").asInt()),
        record.path("body").asText());
  }
}
