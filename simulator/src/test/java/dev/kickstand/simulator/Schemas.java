package dev.kickstand.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Holds a value to the part of JSON Schema that the platforms' specifications use. */
public record Schemas(JsonNode document) {
  private static final Map<String, Predicate<JsonNode>> TYPES =
      Map.of(
          "object",
          JsonNode::isObject,
          "array",
          JsonNode::isArray,
          "string",
          JsonNode::isTextual,
          "integer",
          JsonNode::isIntegralNumber,
          "number",
          JsonNode::isNumber,
          "boolean",
          JsonNode::isBoolean);
  private static final Map<String, String> FORMATS =
      Map.of("ulid", "[0-9A-Z]{26}", "uuid", "[0-9a-f-]{36}", "hexcolor", "#\\p{XDigit}{3,8}");

  /** What is wrong with the value. A field that the schema does not know is wrong too. */
  public List<String> faults(String at, JsonNode value, JsonNode schema) {
    if (schema.has("$ref")) {
      return faults(at, value, document.at(schema.path("$ref").asText().substring(1)));
    }
    List<String> faults = new ArrayList<>();
    schema.properties().stream()
        .filter(rule -> !obeys(value, rule.getKey(), rule.getValue()))
        .forEach(rule -> faults.add(at + " breaks " + rule.getKey()));
    if (schema.has("items")) {
      value.forEach(item -> faults.addAll(faults(at, item, schema.path("items"))));
    }
    if (schema.has("properties")) {
      value.forEachEntry(
          (name, field) ->
              faults.addAll(
                  schema.path("properties").has(name)
                      ? faults(at + "." + name, field, schema.path("properties").path(name))
                      : List.of(at + "." + name + " is unknown")));
    }
    return faults;
  }

  private static boolean obeys(JsonNode value, String keyword, JsonNode rule) {
    long length = value.asText().codePoints().count();
    return switch (keyword) {
      case "type" -> TYPES.get(rule.asText()).test(value);
      case "format" ->
          !value.isTextual() || value.asText().matches(FORMATS.getOrDefault(rule.asText(), ".*"));
      case "enum" -> rule.valueStream().anyMatch(value::equals);
      case "required" -> rule.valueStream().allMatch(name -> value.has(name.asText()));
      case "minimum" -> !value.isNumber() || value.asLong() >= rule.asLong();
      case "maximum" -> !value.isNumber() || value.asLong() <= rule.asLong();
      case "minLength" -> !value.isTextual() || length >= rule.asLong();
      case "maxLength" -> !value.isTextual() || length <= rule.asLong();
      case "minItems" -> value.size() >= rule.asInt();
      case "maxItems" -> value.size() <= rule.asInt();
      case "uniqueItems" -> value.valueStream().distinct().count() == value.size();
      default -> true;
    };
  }
}
