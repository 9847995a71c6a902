package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds JSON as Kick writes it, nulls included. */
final class Wire {
  private Wire() {}

  /** Takes names and values in turn. */
  static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return fields;
  }

  static WebResponse json(int status, Object body) {
    return WebResponse.of(status, "application/json", Json.WIRE.write(body));
  }

  static WebResponse ok(@Nullable Object data) {
    return json(200, object("data", data, "message", "OK"));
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
    return json(status, object("data", reason.isEmpty() ? Map.of() : reason, "message", message));
  }
}
