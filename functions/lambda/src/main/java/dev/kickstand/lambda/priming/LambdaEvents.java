package dev.kickstand.lambda.priming;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import dev.kickstand.web.WebRequest;
import java.util.List;

/** Lambda's events, with the fields that the functions read. */
final class LambdaEvents {
  private LambdaEvents() {}

  static JsonNode of(WebRequest request) {
    ObjectNode event =
        Json.OWN
            .object()
            .put("routeKey", request.route())
            .put("rawQueryString", request.query().encoded())
            .put("body", new String(request.body(), UTF_8));
    request.headers().forEach(event.putObject("headers")::put);
    request.pathValues().forEach(event.putObject("pathParameters")::put);
    ArrayNode cookies = event.putArray("cookies");
    request.cookies().forEach((name, value) -> cookies.add(name + "=" + value));
    return event;
  }

  /** A batch, from the requests that sent its messages. */
  static JsonNode of(List<JsonNode> sends) {
    ObjectNode event = Json.OWN.object();
    ArrayNode records = event.putArray("Records");
    for (JsonNode send : sends) {
      records
          .addObject()
          .put("messageId", send.path("MessageDeduplicationId").asText())
          .put("body", send.path("MessageBody").asText())
          .putObject("attributes")
          .put("MessageGroupId", send.path("MessageGroupId").asText());
    }
    return event;
  }
}
