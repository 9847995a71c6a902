package dev.kickstand.local.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A request's JSON. A field that is missing, mistyped or out of range rejects the request. */
public record Body(JsonNode json) {

  public boolean has(String name) {
    return json.hasNonNull(name);
  }

  public String text(String name, int shortest, int longest) {
    String text = json.path(name).asText();
    int length = text.codePointCount(0, text.length());
    check(json.path(name).isTextual() && length >= shortest && length <= longest, name);
    return text;
  }

  public long number(String name, long least, long most) {
    JsonNode number = json.path(name);
    check(number.isIntegralNumber() && number.asLong() >= least && number.asLong() <= most, name);
    return number.asLong();
  }

  public long positive(String name) {
    return number(name, 1, Long.MAX_VALUE);
  }

  public List<JsonNode> items(String name, int fewest, int most) {
    JsonNode array = json.path(name);
    check(array.isArray() && array.size() >= fewest && array.size() <= most, name);
    return array.valueStream().toList();
  }

  private static void check(boolean valid, String name) {
    Rejection.unless(valid, name + " is invalid");
  }
}
