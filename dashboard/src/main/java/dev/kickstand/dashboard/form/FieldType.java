package dev.kickstand.dashboard.form;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.kickstand.bot.text.Words;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** How a field is shown, and how its text becomes JSON and back. */
public enum FieldType {
  TEXT,
  /** Absent when it is left empty. */
  OPTIONAL_TEXT,
  /** One chat line, with room to write it. */
  MESSAGE,
  /** A list, separated by spaces. */
  WORDS,
  /** A list, with an entry on each line. */
  LINES,
  NUMBER,
  /** A whole number of up to 18 digits, which is absent when it is left empty. */
  LARGE_NUMBER,
  /** The same, with a fraction. */
  DECIMAL,
  SWITCH,
  /** A switch that is on while its value is false. */
  REVERSED_SWITCH,
  CHOICE,
  /** A list of choices, in which an empty one repeats the one before. */
  STEPS,
  /** Any value, as its JSON. */
  JSON;

  public static final String ON = "on";
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  public boolean isSwitch() {
    return this == SWITCH || this == REVERSED_SWITCH;
  }

  public boolean isNumber() {
    return this == NUMBER || this == LARGE_NUMBER || this == DECIMAL;
  }

  String show(JsonNode value) {
    return switch (this) {
      case TEXT, OPTIONAL_TEXT, MESSAGE, NUMBER, LARGE_NUMBER, CHOICE -> value.asText("");
      case DECIMAL -> value.isNumber() ? value.decimalValue().toPlainString() : "";
      case JSON -> value.isMissingNode() || value.isNull() ? "" : value.toPrettyString();
      case WORDS -> value.valueStream().map(JsonNode::asText).collect(joining(" "));
      case LINES, STEPS -> value.valueStream().map(JsonNode::asText).collect(joining("\n"));
      case SWITCH -> value.asBoolean() ? ON : "";
      case REVERSED_SWITCH -> value.asBoolean() ? "" : ON;
    };
  }

  /** Throws {@link IllegalArgumentException} with what the text must be instead. */
  JsonNode read(String typed) {
    String text = typed.strip();
    return switch (this) {
      case TEXT, CHOICE -> NODES.textNode(text);
      case OPTIONAL_TEXT -> text.isEmpty() ? NODES.nullNode() : NODES.textNode(text);
      case MESSAGE -> NODES.textNode(text.replace('\n', ' '));
      case WORDS -> list(Words.of(text));
      case LINES -> list(text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList());
      case STEPS -> list(steps(text));
      case NUMBER -> NODES.numberNode((int) wholeNumber(text, 9));
      case LARGE_NUMBER ->
          text.isEmpty() ? NODES.nullNode() : NODES.numberNode(wholeNumber(text, 18));
      case DECIMAL -> text.isEmpty() ? NODES.nullNode() : NODES.numberNode(decimal(text));
      case JSON -> text.isEmpty() ? NODES.nullNode() : tree(text);
      case SWITCH -> NODES.booleanNode(!text.isEmpty());
      case REVERSED_SWITCH -> NODES.booleanNode(text.isEmpty());
    };
  }

  /** Whether two texts would be stored alike. */
  boolean same(String one, String other) {
    return (isNumber() || this == JSON)
        ? one.strip().equals(other.strip())
        : read(one).equals(read(other));
  }

  private static long wholeNumber(String text, int digits) {
    if (!text.matches("-?\\d{1," + digits + "}")) {
      throw new IllegalArgumentException(
          text.matches("\\d+") ? "is too large" : "must be a whole number");
    }
    return Long.parseLong(text);
  }

  private static BigDecimal decimal(String text) {
    if (!text.matches("-?\\d{1,30}(\\.\\d{1,30})?")) {
      throw new IllegalArgumentException("must be a number such as 2.5");
    }
    return new BigDecimal(text);
  }

  private static JsonNode tree(String text) {
    try {
      return Json.OWN.tree(text);
    } catch (MalformedJsonException e) {
      throw new IllegalArgumentException("is " + e.getMessage(), e);
    }
  }

  private static List<String> steps(String text) {
    List<String> steps = new ArrayList<>();
    text.lines().forEach(step -> steps.add(step.isBlank() ? steps.get(steps.size() - 1) : step));
    return steps;
  }

  private static JsonNode list(List<String> texts) {
    ArrayNode array = NODES.arrayNode();
    texts.forEach(array::add);
    return array;
  }
}
