package dev.kickstand.sender;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.aws.Aws;
import dev.kickstand.cache.Lazy;
import dev.kickstand.config.Config;
import dev.kickstand.json.Json;
import dev.kickstand.outbox.Sandbox;
import dev.kickstand.sandbox.call.PostRequest;
import dev.kickstand.sandbox.call.PostResult;
import dev.kickstand.sandbox.call.SandboxRequest;
import dev.kickstand.sandbox.call.SandboxResult;
import dev.kickstand.stack.Resource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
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
    return invoke(request)
        .filter(answer -> answer.path("text").isTextual())
        .map(
            answer ->
                new SandboxResult(
                    answer.path("text").asText(),
                    answer
                        .path("problems")
                        .valueStream()
                        .limit(MAX_PROBLEMS)
                        .map(JsonNode::asText)
                        .toList()))
        .orElse(SandboxResult.failed("the script took too much time or memory"));
  }

  @Override
  public PostResult post(PostRequest request) {
    return invoke(request)
        .filter(answer -> !answer.path("answers").isEmpty())
        .map(answer -> Json.OWN.read(answer.toString(), PostResult.class))
        .orElse(
            new PostResult(
                List.of(
                    new PostResult.Answer(
                        0, "the sandbox failed", true, Duration.ZERO, Duration.ZERO))));
  }

  private Optional<JsonNode> invoke(Object request) {
    InvokeResponse response =
        lambda
            .get()
            .invoke(
                invoke ->
                    invoke
                        .functionName(environment.require(Resource.SANDBOX_FUNCTION.name()))
                        .payload(SdkBytes.fromUtf8String(Json.OWN.write(request))));
    return response.functionError() == null
        ? Optional.of(Json.OWN.treeOrMissing(response.payload().asUtf8String()))
        : Optional.empty();
  }
}
