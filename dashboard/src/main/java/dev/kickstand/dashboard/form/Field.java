package dev.kickstand.dashboard.form;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One input of a form.
 *
 * @param path where its value is in the JSON, which is also how a setting names what is wrong
 * @param unit what a number counts
 * @param choices their labels by their values, in order
 * @param required whether it refuses the empty text that would leave its value absent
 */
public record Field(
    String path,
    FieldType kind,
    String label,
    String hint,
    String unit,
    Map<String, String> choices,
    boolean required) {
  public static Field of(FieldType kind, String path, String label) {
    return new Field(path, kind, label, "", "", Map.of(), false);
  }

  public static Field number(String path, String label, String unit) {
    return new Field(path, FieldType.NUMBER, label, "", unit, Map.of(), false);
  }

  /** A choice among values, each of which is stored as its JSON. */
  public static <T> Field choice(
      String path, String label, List<T> values, Function<T, String> names) {
    Map<String, String> choices = new LinkedHashMap<>();
    values.forEach(
        value -> choices.put(Json.OWN.toTree(requireNonNull(value)).asText(), names.apply(value)));
    return new Field(path, FieldType.CHOICE, label, "", "", choices, false);
  }

  public Field hint(String text) {
    return new Field(path, kind, label, text, unit, choices, required);
  }

  public Field required(boolean is) {
    return new Field(path, kind, label, hint, unit, choices, is);
  }

  /** The same choice, made once for each of several turns. The unit names a turn. */
  public Field forEach(String turn) {
    return new Field(path, FieldType.STEPS, label, hint, turn, choices, required);
  }

  /** Whether a problem at this path is one of this field, or of something within it. */
  public boolean covers(String problemPath) {
    return problemPath.equals(path)
        || problemPath.startsWith(path + "[")
        || (kind == FieldType.JSON && problemPath.startsWith(path + "."));
  }

  String show(JsonNode item) {
    return kind.show(item.at(pointer()));
  }

  /** Throws {@link IllegalArgumentException} with what the text must be instead. */
  void write(String typed, ObjectNode item) {
    JsonNode value = kind.read(typed);
    if (required && value.isNull()) {
      throw new IllegalArgumentException("is needed");
    }
    Stream<JsonNode> chosen = value.isArray() ? value.valueStream() : Stream.of(value);
    if (!choices.isEmpty() && !chosen.map(JsonNode::asText).allMatch(choices::containsKey)) {
      throw new IllegalArgumentException("must be one of the choices");
    }
    item.withObject(pointer().head()).set(pointer().last().getMatchingProperty(), value);
  }

  /** A value as a person would say it. */
  String describe(String value) {
    if (kind.isSwitch()) {
      return value.isEmpty() ? "off" : "on";
    }
    return value.isEmpty()
        ? "nothing"
        : value.lines().map(line -> choices.getOrDefault(line, line)).collect(joining(" / "));
  }

  private JsonPointer pointer() {
    return JsonPointer.compile("/" + path.replace('.', '/'));
  }
}
