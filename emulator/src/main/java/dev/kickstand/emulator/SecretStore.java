package dev.kickstand.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.WebResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The three calls of Secrets Manager that Kickstand makes, on values in memory. */
final class SecretStore implements Cloud {
  private final Map<String, String> values = new ConcurrentHashMap<>();

  @Override
  public WebResponse answer(AwsCall call) {
    JsonNode request = call.json();
    String id = request.path(call.action().equals("CreateSecret") ? "Name" : "SecretId").asText();
    String value =
        switch (call.action()) {
          case "CreateSecret" ->
              values.computeIfAbsent(id, name -> request.path("SecretString").asText());
          case "PutSecretValue" ->
              values.computeIfPresent(id, (name, old) -> request.path("SecretString").asText());
          case "GetSecretValue" -> values.get(id);
          default -> null;
        };
    return value == null
        ? AwsCall.failure(400, "ResourceNotFoundException", "cannot " + call.action() + " " + id)
        : AwsCall.success(Map.of("ARN", id, "Name", id, "SecretString", value));
  }
}
