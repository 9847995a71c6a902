package dev.kickstand.twitch;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks of what Twitch sends, and pieces of what it is sent. */
final class Fields {
  private Fields() {}

  static void require(String value, String field) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException(field + " is missing");
    }
  }

  /** Twitch reads an empty id as none, and without one some calls act on everything. */
  static String id(String what, @Nullable String id) {
    return Limits.notBlank(what, requireNonNullElse(id, ""));
  }

  static Params broadcaster(String broadcasterId) {
    return Params.of("broadcaster_id", id("the broadcaster's id", broadcasterId));
  }

  static ObjectNode broadcasterBody(String broadcasterId) {
    return Json.WIRE.object().put("broadcaster_id", id("the broadcaster's id", broadcasterId));
  }

  static String text(String what, String text, int longest) {
    return Limits.length(what, Limits.notBlank(what, text), 1, longest);
  }

  static long seconds(String what, Duration length, long least, long most) {
    return Limits.range(what + " in seconds", length.toSeconds(), least, most);
  }

  /** A poll's choices or a prediction's outcomes. */
  static JsonNode titles(String what, List<String> titles, int most) {
    Limits.range("the number of " + what + "s", titles.size(), 2, most);
    return Json.WIRE.toTree(
        titles.stream().map(title -> Map.of("title", text("each " + what, title, 25))).toList());
  }

  static String time(Instant time) {
    return time.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  static String lowerCase(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  static Map<String, Object> with(Map<String, Object> values, String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(name, value);
    return more;
  }

  static Params params(Map<String, Object> values) {
    Params params = Params.NONE;
    for (Map.Entry<String, Object> value : values.entrySet()) {
      params = params.and(value.getKey(), value.getValue());
    }
    return params;
  }
}
