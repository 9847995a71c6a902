package dev.kickstand.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.lambda.priming.Primer;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.probe.Probes;
import dev.kickstand.queue.Batch;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.FailureCounts;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.SharedSlowSlot;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.util.List;

/** A function that takes batches from a FIFO queue, and reports the messages to come again. */
public abstract class QueueFunction extends LambdaFunction {
  /** Well inside the function's timeout, so that a late write of new tokens still has time. */
  private static final Duration BATCH_TIMEOUT = Duration.ofSeconds(15);

  /** From the end of the time for work to a moment after Lambda has ended the process. */
  private static final Duration UNTIL_KILLED = Duration.ofSeconds(2);

  private final Resource queue;
  private final FailureCounts failureCounts = new FailureCounts();

  protected QueueFunction(Stack stack, Resource queue) {
    super(stack);
    this.queue = queue;
  }

  /** Wires one batch. */
  protected abstract GroupWorker.Factory workers(
      InvocationContext invocation, SlowSlot slot, ExtraBatches extraBatches);

  /** Takes a second copy of the function, built on the priming stack, through its usual work. */
  protected abstract void prime(PrimingStack priming);

  /**
   * For a runner that takes no snapshot, so that its first busy second is not spent loading
   * classes.
   */
  public final void warmUp() {
    new Primer(stack, this::prime).warmUp();
  }

  /**
   * Names the messages that one worker takes together. It must keep each of the queue's groups
   * whole.
   */
  protected String groupOf(Received message) {
    return message.group();
  }

  @Override
  final JsonNode handle(JsonNode event, InvocationContext invocation) {
    List<Received> messages =
        event.path("Records").valueStream().map(QueueFunction::received).toList();
    ObjectNode answer = Json.OWN.object();
    ArrayNode failures = answer.putArray("batchItemFailures");
    new ExtraBatches(
            stack.queue(queue),
            stack.pool(),
            invocation.deadline().less(BATCH_TIMEOUT),
            (batch, extraBatches) -> run(batch, invocation, extraBatches),
            invocation.log())
        .runFrom(messages)
        .forEach(again -> failures.addObject().put("itemIdentifier", again.id()));
    return answer;
  }

  private List<Received> run(
      List<Received> messages, InvocationContext invocation, ExtraBatches extraBatches) {
    InvocationContext work = invocation.within(BATCH_TIMEOUT);
    Deadline killed = invocation.deadline().less(UNTIL_KILLED.negated());
    StoreWiring stores = new StoreWiring(work);
    try (SharedSlowSlot slot = stores.slowSlot(queue)) {
      GroupWorker.Factory own = workers(work, slot, extraBatches);
      GroupWorker.Factory all =
          group -> Probes.isProbe(group) ? stores.probeWorker(queue) : own.create(group);
      return new Batch(
              stack.queue(queue), stack.pool(), failureCounts, slot, work.deadline(), work.log())
          .run(messages, this::groupOf, all, killed);
    }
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
