package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds JSON as Twitch writes it, nulls included. */
final class Wire {
  private Wire() {}

  /** Takes names and values in turn. A user becomes three fields that start with its name. */
  static ObjectNode object(@Nullable Object... namesAndValues) {
    ObjectNode json = Json.WIRE.object();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String name = String.valueOf(namesAndValues[i]);
      Object value = namesAndValues[i + 1];
      if (value instanceof User user) {
        json.put(name + "_id", user.id())
            .put(name + "_login", user.login())
            .put(name + "_name", user.name());
      } else {
        json.set(name, value == null ? json.nullNode() : Json.WIRE.toTree(value));
      }
    }
    return json;
  }

  /** A channel's new poll, prediction or reward, with its further names and values. */
  static ObjectNode titled(Account channel, String title, @Nullable Object... namesAndValues) {
    return object("id", newId(), "broadcaster", channel.user(), "title", title)
        .setAll(object(namesAndValues));
  }

  static String newId() {
    return UUID.randomUUID().toString();
  }

  static WebResponse json(int status, Object body) {
    return WebResponse.of(status, "application/json", Json.WIRE.write(body));
  }

  static WebResponse list(Collection<?> items) {
    return json(200, object("data", items));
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
    return json(status, object("error", name, "status", status, "message", message));
  }
}
