package dev.kickstand.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.lambda.priming.Invocable;
import dev.kickstand.lambda.priming.Primer;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.log.Log;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.function.Consumer;
import org.crac.Core;
import org.jspecify.annotations.Nullable;

/**
 * A function that reads its event itself. That spares the cold start a second JSON library, and
 * lets the local runner send exactly the bytes that Lambda would.
 */
public abstract class LambdaFunction implements RequestStreamHandler, Invocable {
  /** Kept back from the work, to answer in. */
  private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(1);

  protected final Stack stack;

  @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"}) // CRaC holds its hooks only weakly.
  private @Nullable Primer primer;

  protected LambdaFunction(Stack stack) {
    this.stack = stack;
  }

  @Override
  public final void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    String event = new String(input.readAllBytes(), UTF_8);
    Duration timeLeft = Duration.ofMillis(context.getRemainingTimeInMillis());
    output.write(invoke(event, timeLeft, context.getAwsRequestId()).getBytes(UTF_8));
  }

  @Override
  public final String invoke(String event, Duration timeLeft, String requestId) {
    Deadline deadline = Deadline.after(timeLeft.minus(TIME_TO_ANSWER));
    Log log = stack.log().with("requestId", requestId);
    return Json.OWN.write(
        handle(Json.OWN.treeOrMissing(event), new InvocationContext(stack, deadline, log, null)));
  }

  /**
   * Has Lambda make the priming run before it takes a snapshot. For the constructor that it calls.
   */
  protected final void primeWith(Consumer<PrimingStack> run) {
    primer = new Primer(stack, run);
    Core.getGlobalContext().register(primer);
  }

  abstract JsonNode handle(JsonNode event, InvocationContext invocation);
}
