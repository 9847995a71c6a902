package dev.kickstand.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.Json;
import dev.kickstand.log.Log;
import dev.kickstand.stack.Stack;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;

/**
 * A function that reads its event itself. That spares the cold start a second JSON library, and
 * lets the local runner send exactly the bytes that Lambda would.
 */
public abstract class LambdaFunction implements RequestStreamHandler {
  /** Kept back from the work, to answer in. */
  private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(1);

  protected final Stack stack;

  protected LambdaFunction(Stack stack) {
    this.stack = stack;
  }

  @Override
  public final void handleRequest(InputStream input, OutputStream output, Context context)
      throws IOException {
    JsonNode event = Json.OWN.treeOrMissing(new String(input.readAllBytes(), UTF_8));
    Deadline deadline =
        Deadline.after(Duration.ofMillis(context.getRemainingTimeInMillis()).minus(TIME_TO_ANSWER));
    JsonNode answer =
        handle(event, deadline, stack.log().with("requestId", context.getAwsRequestId()));
    output.write(Json.OWN.write(answer).getBytes(UTF_8));
  }

  abstract JsonNode handle(JsonNode event, Deadline deadline, Log log);
}
