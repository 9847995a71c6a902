package dev.kickstand.sender;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.aws.Aws;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import dev.kickstand.json.Json;
import dev.kickstand.outbox.Sandbox;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;
import dev.kickstand.stack.Resource;
import java.time.Duration;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.InvokeResponse;

/** Invokes the sandbox function, and trusts nothing in its answer. */
final class LambdaSandbox implements Sandbox {
  /** Longer than the function's timeout, or the SDK would repeat a call that is only slow. */
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(12);

  private static final int MAX_PROBLEMS = 5;

  private final Lazy<LambdaClient> lambda;
  private final Config environment;

  LambdaSandbox(Aws aws, Config environment) {
    this.lambda = new Lazy<>(() -> aws.build(LambdaClient.builder(), READ_TIMEOUT));
    this.environment = environment;
  }

  @Override
  public SandboxResult call(SandboxRequest request) {
    InvokeResponse response =
        lambda
            .get()
            .invoke(
                invoke ->
                    invoke
                        .functionName(environment.require(Resource.SANDBOX_FUNCTION.name()))
                        .payload(SdkBytes.fromUtf8String(Json.OWN.write(request))));
    JsonNode answer = Json.OWN.treeOrMissing(response.payload().asUtf8String());
    if (response.functionError() != null || !answer.path("text").isTextual()) {
      return SandboxResult.failed("the script took too much time or memory");
    }
    return new SandboxResult(
        answer.path("text").asText(),
        answer.path("problems").valueStream().limit(MAX_PROBLEMS).map(JsonNode::asText).toList());
  }
}
