package dev.kickstand.local.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.Policies;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Every TestStack checks its functions' calls against the template. This checks that check. */
class PoliciesIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  @BeforeAll
  static void useEveryFunction() {
    Streamer streamer = stack.connect(Platform.KICK);
    streamer.chat("!ping");
    assertThat(streamer.heard()).containsExactly("Pong!");
    List.of("refresher", "reconciler", "ticker").forEach(stack::run);
  }

  private static List<String> deniedAfter(String text, String replacement, Path folder)
      throws IOException {
    String source = Files.readString(ProjectFolder.path().resolve("template.yaml"));
    assertThat(source).contains(text);
    Path edited =
        Files.writeString(folder.resolve("template.yaml"), source.replace(text, replacement));
    return new Policies(Template.read(edited, Map.of()), stack.runner().references())
        .denied(stack.aws().calls());
  }

  private static List<String> denied(String caller, String target, Map<String, ?> body) {
    return stack.policies().denied(List.of(new AwsCall(caller, target, Json.OWN.write(body))));
  }

  private static String named(String logicalId) {
    return stack.runner().references().get(logicalId);
  }

  @Test
  void missesARemovedAction(@TempDir Path folder) throws IOException {
    assertThat(deniedAfter("sqs:SendMessage", "sqs:ListQueues", folder))
        .contains(
            "webhook: sqs:SendMessage on EventsQueue", "processor: sqs:SendMessage on OutboxQueue");
  }

  @Test
  void missesARemovedResource(@TempDir Path folder) throws IOException {
    assertThat(deniedAfter(", !Ref KeySecret]", "]", folder))
        .contains("callback: secretsmanager:GetSecretValue on KeySecret")
        .allMatch(line -> line.endsWith("KeySecret"));
  }

  @Test
  void aTableDoesNotStandForItsIndex(@TempDir Path folder) throws IOException {
    assertThat(deniedAfter("${TokensTable.Arn}/index/lists", "${TokensTable.Arn}", folder))
        .containsExactly("refresher: dynamodb:Query on TokensTable/index/lists");
  }

  @Test
  void aNameDoesNotStandForAnArn(@TempDir Path folder) throws IOException {
    assertThat(deniedAfter("!GetAtt DedupeTable.Arn", "!Ref DedupeTable", folder))
        .contains("authorize: dynamodb:PutItem on DedupeTable");
  }

  @Test
  void aBatchNeedsThePlainActionOnItsOwnQueue() {
    Map<String, String> batch = Map.of("QueueUrl", named("OutboxQueue"));

    assertThat(denied("sender", "AmazonSQS.DeleteMessageBatch", batch)).isEmpty();
    assertThat(denied("processor", "AmazonSQS.DeleteMessageBatch", batch))
        .containsExactly("processor: sqs:DeleteMessage on OutboxQueue");
  }

  @Test
  void theWebhookCanSpillButCannotForgeASignIn() {
    Function<String, List<String>> put =
        partition ->
            denied(
                "webhook",
                "DynamoDB_20120810.PutItem",
                Map.of(
                    "TableName",
                    named("DedupeTable"),
                    "Item",
                    Map.of("pk", Map.of("S", partition))));

    assertThat(put.apply("spill")).isEmpty();
    assertThat(put.apply("consent#x")).containsExactly("webhook: dynamodb:PutItem on DedupeTable");
  }

  @Test
  void nothingMayBePublishedWhileThereIsNoBus() {
    assertThat(denied("processor", "AWSEvents.PutEvents", Map.of("Entries", List.of(Map.of()))))
        .containsExactly("processor: events:PutEvents on default");
  }

  @Test
  void anUngrantedCallFailsItsTestClass() {
    TestStack other = new TestStack().withoutPolling();
    other.beforeAll(null);
    new StoreWiring(
            new InvocationContext(other.runner().function("webhook").stack(), Deadline.none()))
        .channels()
        .find(ChannelId.kick(1));

    assertThatThrownBy(() -> other.afterAll(null))
        .hasMessageContaining("webhook: dynamodb:GetItem on ChannelsTable");
  }
}
