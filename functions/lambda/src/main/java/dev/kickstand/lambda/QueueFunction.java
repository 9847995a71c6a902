package dev.kickstand.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.lambda.priming.Primer;
import dev.kickstand.lambda.priming.PrimingRun;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.log.Log;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.QueueServices;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Services;
import dev.kickstand.stack.Stack;
import java.time.Duration;
import java.util.List;
import org.crac.Core;

/** A function that takes batches from a FIFO queue, and reports the messages to come again. */
public abstract class QueueFunction extends LambdaFunction {
  /** Well inside the function's timeout, so that a late write of new tokens still has time. */
  private static final Duration TIME_FOR_A_BATCH = Duration.ofSeconds(15);

  /** From the end of the time for work to a moment after Lambda has ended the process. */
  private static final Duration UNTIL_KILLED = Duration.ofSeconds(2);

  private final Resource queue;

  protected QueueFunction(Stack stack, Resource queue) {
    super(stack);
    this.queue = queue;
  }

  /** Called once for each group of a batch. */
  protected abstract GroupWorker worker(QueueServices services);

  /** See {@link PrimingRun}. */
  protected abstract void prime(PrimingStack priming);

  /**
   * For a runner that takes no snapshot, so that its first busy second is not spent loading
   * classes.
   */
  public final void warmUp() {
    new Primer(stack, this::prime).beforeCheckpoint(Core.getGlobalContext());
  }

  /**
   * Names the messages that one worker takes together. It must keep each of the queue's groups
   * whole.
   */
  protected String groupOf(Received message) {
    return message.group();
  }

  @Override
  final JsonNode handle(JsonNode event, Deadline deadline, Log log) {
    Services services =
        new Services(stack, deadline.within(Deadline.after(TIME_FOR_A_BATCH)), log, null);
    List<Received> messages =
        event.path("Records").valueStream().map(QueueFunction::received).toList();
    ObjectNode answer = Json.OWN.object();
    ArrayNode failures = answer.putArray("batchItemFailures");
    try (QueueServices wiring = new QueueServices(services, queue)) {
      wiring
          .batch()
          .run(messages, this::groupOf, () -> worker(wiring), deadline.less(UNTIL_KILLED.negated()))
          .forEach(again -> failures.addObject().put("itemIdentifier", again.id()));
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
