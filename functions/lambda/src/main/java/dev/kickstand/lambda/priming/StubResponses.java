package dev.kickstand.lambda.priming;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Digests;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What AWS and the platforms say during priming. Every write succeeds, whatever its condition. */
final class StubResponses {
  private final Map<String, JsonNode> items = new HashMap<>();
  private final List<JsonNode> sent = new ArrayList<>();
  private final Map<String, String> settings;

  private final JsonNode platformAnswers;

  StubResponses(Map<String, String> settings) throws IOException {
    this.settings = settings;

    try (InputStream answers =
        requireNonNull(StubResponses.class.getResourceAsStream("answers.json"))) {
      platformAnswers = Json.OWN.tree(new String(answers.readAllBytes(), UTF_8));
    }
  }

  synchronized JsonNode answer(StubServer.Request call) {
    JsonNode request = Json.OWN.treeOrMissing(call.body());
    ObjectNode answer = Json.OWN.object();
    switch (call.operation()) {
      case "GetSecretValue" -> answer.put("SecretString", Json.OWN.write(settings));
      case "PutItem" -> items.put(itemKey(request, "Item"), request.path("Item"));
      case "GetItem" ->
          answer.set("Item", items.getOrDefault(itemKey(request, "Key"), Json.OWN.object()));
      case "BatchGetItem" -> answer.putObject("Responses");
      case "SendMessage" -> answer.put("MD5OfMessageBody", send(request));
      case "SendMessageBatch" -> {
        ArrayNode results = answer.putArray("Successful");
        request
            .path("Entries")
            .forEach(
                entry ->
                    results
                        .addObject()
                        .put("Id", entry.path("Id").asText())
                        .put("MD5OfMessageBody", send(entry)));
      }
      case "GET /public/v1/public-key" ->
          answer.putObject("data").put("public_key", SignedDeliveries.kickKey());
      default -> {
        return platformAnswers.has(call.operation())
            ? platformAnswers.path(call.operation())
            : answer;
      }
    }
    return answer;
  }

  /** The SendMessage requests since the last call. */
  synchronized List<JsonNode> takeSent() {
    List<JsonNode> taken = List.copyOf(sent);
    sent.clear();
    return taken;
  }

  private String send(JsonNode message) {
    sent.add(message);
    // The SDK checks it.
    return Digests.hex("MD5", message.path("MessageBody").asText().getBytes(UTF_8));
  }

  private static String itemKey(JsonNode request, String field) {
    return request.path("TableName")
        + ""
        + request.path(field).path("pk")
        + request.path(field).path("sk");
  }
}
