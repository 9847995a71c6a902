package dev.kickstand.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.work.JobReport;

/** A function that a schedule calls. It answers with what it did. */
public abstract class ScheduledFunction extends LambdaFunction {
  protected ScheduledFunction(Stack stack) {
    super(stack);
  }

  protected abstract JobReport run(InvocationContext invocation);

  /**
   * What the schedule's own call does, for a function that acts otherwise when it is run by hand.
   */
  protected JobReport runUnattended(InvocationContext invocation) {
    return run(invocation);
  }

  /** Problems are counted and not thrown: Lambda would repeat the whole run for one bad channel. */
  @Override
  final JsonNode handle(JsonNode event, InvocationContext invocation) {
    Log log = invocation.log();
    // What EventBridge Scheduler sends for a schedule that has no input of its own.
    boolean scheduled = event.path("source").asText().equals("aws.scheduler");
    JobReport.Summary summary = (scheduled ? runUnattended(invocation) : run(invocation)).summary();
    if (!summary.problems().isEmpty()) {
      stack.metrics().count(Metric.SCHEDULE_PROBLEMS);
      log.with("problems", summary.problems()).warn("ran: " + summary);
    } else if (!summary.counts().isEmpty()) {
      log.info("ran: " + summary);
    }
    return Json.OWN.toTree(summary);
  }
}
