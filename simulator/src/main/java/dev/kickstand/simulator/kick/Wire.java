package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.JsonObject;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Kick's envelopes for answers and errors. */
final class Wire {
  private Wire() {}

  static WebResponse json(int status, Object body) {
    return WebResponse.of(status, "application/json", Json.WIRE.write(body));
  }

  static WebResponse ok(@Nullable Object data) {
    return json(200, JsonObject.of("data", data).and("message", "OK"));
  }

  static WebResponse noContent() {
    return WebResponse.text(204, "");
  }

  static WebResponse error(int status, String reason) {
    String message =
        switch (status) {
          case 400 -> "Bad request";
          case 401 -> "Unauthorized";
          case 403 -> "Forbidden";
          case 404 -> "Not found";
          case 429 -> "Too many requests";
          default -> "Error";
        };
    return json(
        status,
        JsonObject.of("data", reason.isEmpty() ? Map.of() : reason).and("message", message));
  }
}
