package dev.kickstand.local.runner;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.aws.Aws;
import dev.kickstand.http.Backoff;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.template.Template;
import dev.kickstand.local.template.Values;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import software.amazon.awssdk.services.dynamodb.model.AttributeDefinition;
import software.amazon.awssdk.services.dynamodb.model.BillingMode;
import software.amazon.awssdk.services.dynamodb.model.CreateTableRequest;
import software.amazon.awssdk.services.dynamodb.model.GlobalSecondaryIndex;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.dynamodb.model.TableStatus;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** Creates the template's tables, queues and secrets, through the same calls on any emulator. */
final class Provisioner {
  private final Template template;
  private final Aws aws;
  private final String stackName;
  private final Map<String, String> references = new HashMap<>();

  Provisioner(Template template, Aws aws, String stackName) {
    this.template = template;
    this.aws = aws;
    this.stackName = stackName;
  }

  /**
   * Returns what each {@code Ref} and {@code GetAtt} stands for.
   *
   * @param generated gives a generated secret's value by its logical id
   */
  Map<String, String> provision(UnaryOperator<String> generated) {
    references.put("AWS::StackName", stackName);
    references.put("AWS::Region", "us-east-1");
    references.put("AWS::URLSuffix", "amazonaws.com");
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
    CreateTableRequest.Builder create =
        CreateTableRequest.builder()
            .tableName(name)
            .billingMode(BillingMode.PAY_PER_REQUEST)
            .keySchema(keys(table))
            .attributeDefinitions(
                table
                    .path("AttributeDefinitions")
                    .valueStream()
                    .map(
                        each ->
                            AttributeDefinition.builder()
                                .attributeName(each.path("AttributeName").asText())
                                .attributeType(each.path("AttributeType").asText())
                                .build())
                    .toList());
    if (table.has("GlobalSecondaryIndexes")) {
      create.globalSecondaryIndexes(
          table.path("GlobalSecondaryIndexes").valueStream().map(Provisioner::index).toList());
    }
    if (aws.dynamoDb().listTablesPaginator().tableNames().stream().noneMatch(name::equals)) {
      aws.dynamoDb().createTable(create.build());
    }
    Deadline patience = Deadline.after(Duration.ofSeconds(30));
    while (aws.dynamoDb().describeTable(describe -> describe.tableName(name)).table().tableStatus()
        != TableStatus.ACTIVE) {
      if (!Backoff.pause(Duration.ofMillis(20), patience)) {
        throw new CommandException("the table " + name + " did not become ready");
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

  private static GlobalSecondaryIndex index(JsonNode index) {
    return GlobalSecondaryIndex.builder()
        .indexName(index.path("IndexName").asText())
        .keySchema(keys(index))
        .projection(
            projection ->
                projection.projectionType(index.at("/Projection/ProjectionType").asText()))
        .build();
  }

  private static List<KeySchemaElement> keys(JsonNode owner) {
    return owner
        .path("KeySchema")
        .valueStream()
        .map(
            each ->
                KeySchemaElement.builder()
                    .attributeName(each.path("AttributeName").asText())
                    .keyType(each.path("KeyType").asText())
                    .build())
        .toList();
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
        aws.sqs()
            .createQueue(create -> create.queueName(name).attributesWithStrings(attributes))
            .queueUrl();
    references.put(id, url);
    references.put(
        id + ".Arn",
        aws.sqs()
            .getQueueAttributes(
                get -> get.queueUrl(url).attributeNames(QueueAttributeName.QUEUE_ARN))
            .attributes()
            .get(QueueAttributeName.QUEUE_ARN));
  }

  private void secret(String id, String value) {
    references.put(
        id,
        aws.secrets()
            .createSecret(create -> create.name(stackName + "-" + id).secretString(value))
            .arn());
  }
}
