package dev.kickstand.emulator.template;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.emulator.EmulatorException;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Creates the template's tables, queues and secrets, through the same calls on any emulator. */
public final class Provisioner {
  private static final String DYNAMODB = "DynamoDB_20120810.";

  private final Template template;
  private final Cloud cloud;
  private final String stackName;
  private final Map<String, String> references = new HashMap<>();

  public Provisioner(Template template, Cloud cloud, String stackName) {
    this.template = template;
    this.cloud = cloud;
    this.stackName = stackName;
  }

  /**
   * Returns what each {@code Ref} and {@code GetAtt} stands for.
   *
   * @param generated gives a generated secret's value by its logical id
   */
  public Map<String, String> provision(UnaryOperator<String> generated) {
    references.put("AWS::StackName", stackName);
    references.put("AWS::Region", "us-east-1");
    references.put("AWS::Partition", "aws");
    references.put("AWS::AccountId", "000000000000");
    // The runner has the sockets, and knows their real address.
    SocketApi.in(template)
        .ifPresent(
            api ->
                references.putAll(
                    Map.of(
                        api.logicalId(),
                        "local",
                        api.logicalId() + ".ApiEndpoint",
                        "ws://127.0.0.1")));
    references.put("AWS::URLSuffix", "amazonaws.com");
    template
        .functions()
        .forEach(
            function ->
                references.put(
                    function.logicalId() + ".Alias", stackName + "-" + function.logicalId()));
    template.resources("AWS::DynamoDB::Table").forEach(this::table);
    template.resources("AWS::Events::EventBus").forEach(this::nameBus);
    // A dead-letter queue must exist before the queue that names it.
    template.resources("AWS::SQS::Queue").entrySet().stream()
        .sorted(Comparator.comparing(queue -> queue.getValue().has("RedrivePolicy")))
        .forEach(queue -> queue(queue.getKey(), queue.getValue()));
    template
        .resources("AWS::SecretsManager::Secret")
        .forEach(
            (id, secret) ->
                secret(
                    id,
                    secret.has("SecretString")
                        ? secret.path("SecretString").asText()
                        : generated.apply(id)));
    return references;
  }

  private void table(String id, JsonNode table) {
    String name = stackName + "-" + id;
    Map<String, String> byName = Map.of("TableName", name);
    // A data folder keeps its tables from one start to the next.
    if (send(DYNAMODB + "DescribeTable", byName).body().contains("ResourceNotFoundException")) {
      // CloudFormation writes these properties just as the API takes them.
      call(
          DYNAMODB + "CreateTable",
          table
              .<ObjectNode>deepCopy()
              .retain("KeySchema", "AttributeDefinitions", "GlobalSecondaryIndexes")
              .put("TableName", name)
              .put("BillingMode", "PAY_PER_REQUEST"));
    }
    Deadline patience = Deadline.after(Duration.ofSeconds(30));
    while (!call(DYNAMODB + "DescribeTable", byName)
        .at("/Table/TableStatus")
        .asText()
        .equals("ACTIVE")) {
      if (!Backoff.pause(Duration.ofMillis(5), patience)) {
        throw new EmulatorException("the table " + name + " did not become ready");
      }
    }
    references.put(id, name);
    references.put(id + ".Arn", arn("dynamodb", "table/" + name));
  }

  /** Not created: the local stack has no EventBridge, and a test that has one makes its own bus. */
  private void nameBus(String id, JsonNode bus) {
    String name = template.values(references).text(bus.path("Name"));
    references.put(id, name);
    references.put(id + ".Arn", arn("events", "event-bus/" + name));
  }

  private static String arn(String service, String resource) {
    return "arn:aws:" + service + ":us-east-1:000000000000:" + resource;
  }

  private void queue(String id, JsonNode queue) {
    Values values = template.values(references);
    Map<String, String> attributes = new HashMap<>();
    for (String name : List.of("FifoQueue", "VisibilityTimeout")) {
      if (queue.has(name)) {
        attributes.put(name, values.text(queue.path(name)));
      }
    }
    if (queue.has("RedrivePolicy")) {
      attributes.put(
          "RedrivePolicy",
          Json.OWN.write(
              Map.of(
                  "deadLetterTargetArn",
                      values.text(queue.at("/RedrivePolicy/deadLetterTargetArn")),
                  "maxReceiveCount", queue.at("/RedrivePolicy/maxReceiveCount").asInt())));
    }
    String name = stackName + "-" + id + (queue.path("FifoQueue").asBoolean() ? ".fifo" : "");
    String url =
        call("AmazonSQS.CreateQueue", Map.of("QueueName", name, "Attributes", attributes))
            .path("QueueUrl")
            .asText();
    references.put(id, url);
    references.put(
        id + ".Arn",
        call(
                "AmazonSQS.GetQueueAttributes",
                Map.of("QueueUrl", url, "AttributeNames", List.of("QueueArn")))
            .at("/Attributes/QueueArn")
            .asText());
  }

  private void secret(String id, String value) {
    Map<String, String> create =
        Map.of(
            "Name",
            stackName + "-" + id,
            "SecretString",
            value,
            "ClientRequestToken",
            UUID.randomUUID().toString());
    references.put(id, call("secretsmanager.CreateSecret", create).path("ARN").asText());
  }

  private JsonNode call(String target, Object request) {
    WebResponse response = send(target, request);
    if (response.status() != 200) {
      throw new EmulatorException(target + " failed for " + stackName + ": " + response.body());
    }
    return Json.OWN.tree(response.body());
  }

  private WebResponse send(String target, Object request) {
    return cloud.answer(new AwsCall("runner", target, Json.OWN.write(request)));
  }
}
