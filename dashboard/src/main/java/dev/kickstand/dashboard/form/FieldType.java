package dev.kickstand.dashboard.form;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.kickstand.bot.text.Words;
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
  SWITCH,
  /** A switch that is on while its value is false. */
  REVERSED_SWITCH,
  CHOICE,
  /** A list of choices, in which an empty one repeats the one before. */
  STEPS;

  public static final String ON = "on";
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  public boolean isSwitch() {
    return this == SWITCH || this == REVERSED_SWITCH;
  }

  String show(JsonNode value) {
    return switch (this) {
      case TEXT, OPTIONAL_TEXT, MESSAGE, NUMBER, CHOICE -> value.asText("");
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
      case TEXT, CHOICE -> JSON.textNode(text);
      case OPTIONAL_TEXT -> text.isEmpty() ? JSON.nullNode() : JSON.textNode(text);
      case MESSAGE -> JSON.textNode(text.replace('\n', ' '));
      case WORDS -> list(Words.of(text));
      case LINES -> list(text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList());
      case STEPS -> list(steps(text));
      case NUMBER -> JSON.numberNode(wholeNumber(text));
      case SWITCH -> JSON.booleanNode(!text.isEmpty());
      case REVERSED_SWITCH -> JSON.booleanNode(text.isEmpty());
    };
  }

  /** Whether two texts would be stored alike. */
  boolean same(String one, String other) {
    return this == NUMBER ? one.strip().equals(other.strip()) : read(one).equals(read(other));
  }

  private static int wholeNumber(String text) {
    if (!text.matches("-?\\d{1,9}")) {
      throw new IllegalArgumentException(
          text.matches("\\d+") ? "is too large" : "must be a whole number");
    }
    return Integer.parseInt(text);
  }

  private static List<String> steps(String text) {
    List<String> steps = new ArrayList<>();
    text.lines().forEach(step -> steps.add(step.isBlank() ? steps.get(steps.size() - 1) : step));
    return steps;
  }

  private static JsonNode list(List<String> texts) {
    ArrayNode array = JSON.arrayNode();
    texts.forEach(array::add);
    return array;
  }
}
