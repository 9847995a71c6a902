package dev.kickstand.simulator.twitch;

import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** Twitch's envelopes for answers and errors. */
final class Wire {
  private Wire() {}

  /** The first fields of a channel's new poll, prediction or reward. */
  static JsonObject titled(Account channel, String title) {
    return JsonObject.of("id", newId()).and("broadcaster", channel.user()).and("title", title);
  }

  static String newId() {
    return UUID.randomUUID().toString();
  }

  static WebResponse json(int status, Object body) {
    return WebResponse.of(status, "application/json", Json.WIRE.write(body));
  }

  static WebResponse list(Collection<?> items) {
    return json(200, JsonObject.of("data", items));
  }

  static WebResponse one(Object item) {
    return list(List.of(item));
  }

  static WebResponse noContent() {
    return WebResponse.text(204, "");
  }

  static WebResponse error(int status, String message) {
    String name =
        switch (status) {
          case 400 -> "Bad Request";
          case 401 -> "Unauthorized";
          case 403 -> "Forbidden";
          case 404 -> "Not Found";
          case 409 -> "Conflict";
          case 429 -> "Too Many Requests";
          default -> "Error";
        };
    return json(status, JsonObject.of("error", name).and("status", status).and("message", message));
  }
}
