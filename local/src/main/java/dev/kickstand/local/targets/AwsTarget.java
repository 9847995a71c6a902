package dev.kickstand.local.targets;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.aws.Aws;
import dev.kickstand.config.Config;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.work.JobReport;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.InvokeResponse;

/** A stack on AWS, found through its CloudFormation outputs. */
public record AwsTarget(StackOutputs outputs, Stack stack) implements Target {
  private static final Duration LONGEST_RUN = Duration.ofMinutes(15);
  private static final Map<String, String> OUTPUT_OF_VARIABLE =
      Map.ofEntries(
          Map.entry(Resource.API_URL.name(), "ApiUrl"),
          Map.entry(Resource.TOKENS_TABLE.name(), "TokensTable"),
          Map.entry(Resource.DEDUPE_TABLE.name(), "DedupeTable"),
          Map.entry(Resource.CHANNELS_TABLE.name(), "ChannelsTable"),
          Map.entry(Resource.EVENTS_QUEUE.name(), "EventsQueue"),
          Map.entry(Resource.PARKED_QUEUE.name(), "ParkedQueue"),
          Map.entry(Resource.OUTBOX_QUEUE.name(), "OutboxQueue"),
          Map.entry(Resource.SETTINGS_SECRET.name(), "SettingsSecret"),
          Map.entry(Resource.KEY_SECRET.name(), "KeySecret"),
          Map.entry(UNSENT_QUEUE, "UnsentQueue"));

  /** The variables say how AWS is reached; see {@link AwsAccount}. */
  public static AwsTarget open(String name, Map<String, String> awsVariables, Clock clock) {
    StackOutputs outputs = StackOutputs.read(name, new Aws(Config.of(awsVariables)));
    Map<String, String> environment = new HashMap<>(awsVariables);
    environment.put("STACK_NAME", name);
    environment.put("AWS_REGION", outputs.region());
    OUTPUT_OF_VARIABLE.forEach(
        (variable, output) -> environment.put(variable, outputs.require(output)));
    // A stack that has yet to be upgraded has none, and the commands still work on it.
    Optional.ofNullable(outputs.values().get("EffectsQueue"))
        .ifPresent(url -> environment.put(Resource.EFFECTS_QUEUE.name(), url));
    Optional.ofNullable(outputs.values().get("SandboxFunction"))
        .ifPresent(alias -> environment.put(Resource.SANDBOX_FUNCTION.name(), alias));
    Optional.ofNullable(outputs.values().get("OverlaySocketUrl"))
        .ifPresent(url -> environment.put(Resource.OVERLAY_SOCKET_URL.name(), url));
    Optional.ofNullable(outputs.values().get("EventBus"))
        .ifPresent(bus -> environment.put("EVENT_BUS", bus));
    return new AwsTarget(outputs, new Stack(environment, clock, line -> {}));
  }

  /** The values that it was deployed with. */
  public Map<String, String> parameters() {
    return outputs.parameters();
  }

  /**
   * The same for a stack by name. There are none if it cannot be read, as before its first
   * deployment.
   */
  public static Map<String, String> parametersOf(String name, Aws aws) {
    try {
      return StackOutputs.read(name, aws).parameters();
    } catch (CommandException unreadable) {
      return Map.of();
    }
  }

  @Override
  public String title() {
    return "the stack " + outputs.stack() + " in " + outputs.region();
  }

  @Override
  public JobReport.Summary run(String function) {
    String name =
        outputs.require(
            Character.toUpperCase(function.charAt(0)) + function.substring(1) + "Function");
    try (LambdaClient lambda = stack.aws().build(LambdaClient.builder(), LONGEST_RUN)) {
      InvokeResponse response =
          lambda.invoke(invoke -> invoke.functionName(name).payload(SdkBytes.fromUtf8String("{}")));
      JsonNode answer = Json.OWN.treeOrMissing(response.payload().asUtf8String());
      if (response.functionError() != null || !answer.has("counts")) {
        throw new CommandException(
            function + " failed: " + answer.path("errorMessage").asText("it gave no report"));
      }
      return Json.OWN.read(answer, JobReport.Summary.class);
    }
  }

  @Override
  public boolean simulated() {
    return false;
  }

  @Override
  public String howToApplySettings() {
    return "run ./kickstand configure --stack " + outputs.stack();
  }
}
