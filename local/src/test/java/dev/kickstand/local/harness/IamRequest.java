package dev.kickstand.local.harness;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.AwsCall;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What IAM is asked when a call is made.
 *
 * @param resource the logical id, or the name as given if it is not the template's
 * @param suffix what follows the resource's ARN, which is an index or nothing
 * @param partition the DynamoDB partition key, or empty
 */
record IamRequest(String caller, String action, String resource, String suffix, String partition) {
  private static final Pattern QUERIED_PARTITION = Pattern.compile("\\bpk = (:\\w+)");

  /** The function gives the logical id of a resource from its type and its name, URL or ARN. */
  static Stream<IamRequest> of(AwsCall call, BinaryOperator<String> logicalId) {
    JsonNode body = call.json();
    // SQS has no permissions of their own for batches, whereas DynamoDB has.
    String action =
        call.service()
            + ":"
            + (call.service().equals("sqs")
                ? call.action().replaceFirst("Batch$", "")
                : call.action());
    String suffix = body.has("IndexName") ? "/index/" + body.path("IndexName").asText() : "";
    return resources(call, logicalId)
        .map(id -> new IamRequest(call.caller(), action, id, suffix, partition(body)));
  }

  private static Stream<String> resources(AwsCall call, BinaryOperator<String> logicalId) {
    JsonNode body = call.json();
    return switch (call.service()) {
      case "sqs" ->
          Stream.of(
              logicalId.apply(
                  "AWS::SQS::Queue", body.path("QueueUrl").asText().replaceFirst(".*/", "")));
      case "secretsmanager" ->
          Stream.of(logicalId.apply("AWS::SecretsManager::Secret", body.path("SecretId").asText()));
      case "events" ->
          body.path("Entries")
              .valueStream()
              .map(
                  entry ->
                      logicalId.apply(
                          "AWS::Events::EventBus", entry.path("EventBusName").asText("default")));
      case "dynamodb" ->
          (body.has("RequestItems")
                  ? body.path("RequestItems").propertyStream().map(Map.Entry::getKey)
                  : Stream.of(body.path("TableName").asText()))
              .map(name -> logicalId.apply("AWS::DynamoDB::Table", name));
      default ->
          Stream.of(
              call.action().equals("GetAccountSettings")
                  ? "*"
                  : "a resource that IamRequest cannot name");
    };
  }

  private static String partition(JsonNode body) {
    Matcher queried = QUERIED_PARTITION.matcher(body.path("KeyConditionExpression").asText());
    JsonNode key =
        queried.find()
            ? body.path("ExpressionAttributeValues").path(queried.group(1))
            : body.path(body.has("Item") ? "Item" : "Key").path("pk");
    return key.path("S").asText();
  }

  @Override
  public String toString() {
    return caller + ": " + action + " on " + resource + suffix;
  }
}
