package dev.kickstand.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.server.LoopbackServer;
import java.util.List;

/** A request's JSON. A field that is missing, mistyped or out of range rejects the request. */
public record Body(JsonNode json) {
  public static Body of(LoopbackServer.Request request) {
    JsonNode json = Json.WIRE.treeOrMissing(request.text());
    Rejection.unless(
        request.header("content-type").startsWith("application/json") && json.isObject(),
        "a JSON object was expected");
    return new Body(json);
  }

  public static Params form(LoopbackServer.Request request) {
    Rejection.unless(
        request.header("content-type").startsWith("application/x-www-form-urlencoded"),
        "a form was expected");
    return Params.parse(request.text());
  }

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
