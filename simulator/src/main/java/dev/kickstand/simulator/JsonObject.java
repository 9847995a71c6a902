package dev.kickstand.simulator;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.event.User;
import dev.kickstand.json.Json;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object as the platforms write it, nulls included. */
@SuppressWarnings("unchecked") // ObjectNode's own deepCopy is an unchecked override.
public final class JsonObject extends ObjectNode {
  private static final long serialVersionUID = 1L;

  public JsonObject() {
    super(JsonNodeFactory.instance);
  }

  public static JsonObject of(String name, @Nullable Object value) {
    return new JsonObject().and(name, value);
  }

  /** Sets a field. As on Twitch, a user becomes three fields that start with the name. */
  public JsonObject and(String name, @Nullable Object value) {
    if (value instanceof User user) {
      put(name + "_id", user.id())
          .put(name + "_login", user.login())
          .put(name + "_name", user.name());
    } else {
      set(name, value == null ? nullNode() : Json.WIRE.toTree(value));
    }
    return this;
  }
}
