package dev.kickstand.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.util.Locale;
import java.util.Map;

/**
 * A call of AWS's JSON protocols.
 *
 * @param caller the function's name, such as {@code webhook}; or {@code runner} or {@code operator}
 * @param target the service's prefix and the action, such as {@code AmazonSQS.SendMessage}
 */
public record AwsCall(String caller, String target, String body) {
  /** The service as IAM names it. */
  public String service() {
    String prefix = target.substring(0, Math.max(0, target.indexOf('.')));
    return switch (prefix) {
      case "AmazonSQS" -> "sqs";
      case "DynamoDB_20120810" -> "dynamodb";
      case "AWSEvents" -> "events";
      default -> prefix.toLowerCase(Locale.ROOT);
    };
  }

  public String action() {
    return target.substring(target.indexOf('.') + 1);
  }

  public JsonNode json() {
    return Json.OWN.tree(body);
  }

  public static WebResponse success(Object body) {
    return WebResponse.of(200, "application/x-amz-json-1.0", Json.OWN.write(body));
  }

  public static WebResponse failure(int status, String type, String message) {
    return WebResponse.of(
        status,
        "application/x-amz-json-1.0",
        Json.OWN.write(Map.of("__type", type, "message", message)));
  }
}
