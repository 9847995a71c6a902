package dev.kickstand.dashboard.declared;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.json.Json;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A declared setting as a JSON object, which is what its forms edit. */
record SettingJson<S>(SettingDeclaration<S> declared) {
  private static final Pattern PLACE = Pattern.compile("(?s)(.*) at (\\w[\\w.-]*)");

  ObjectNode of(S value) {
    JsonNode tree = Json.OWN.tree(declared.setting().toJson(value));
    return hasFields() ? (ObjectNode) tree : Json.OWN.object().set(SettingFields.VALUE, tree);
  }

  /**
   * The value after an edit. A problem that was there before and is not on this form stops nothing,
   * or two of them on different forms could never be fixed.
   *
   * @param prefix what the paths of the form's fields lack
   * @throws InvalidInputException with the problems by those paths
   */
  S edited(S before, ObjectNode json, String prefix, FormDefinition form) {
    S after;
    try {
      after =
          declared
              .setting()
              .fromJson((hasFields() ? json : json.path(SettingFields.VALUE)).toString());
    } catch (IllegalArgumentException unreadable) {
      throw new InvalidInputException(
          shown(problemOf(String.valueOf(unreadable.getMessage())), Set.of(), prefix, form));
    }
    Set<String> old =
        declared.problems(before).entrySet().stream()
            .map(each -> withoutIndexes(each.getKey()) + each.getValue())
            .collect(toSet());
    InvalidInputException.ifAny(shown(declared.problems(after), old, prefix, form));
    return after;
  }

  private Map<String, String> shown(
      Map<String, String> problems, Set<String> old, String prefix, FormDefinition form) {
    Map<String, String> shown = new LinkedHashMap<>();
    problems.forEach(
        (path, problem) -> {
          String inForm =
              !hasFields()
                  ? SettingFields.VALUE
                  : path.startsWith(prefix) ? path.substring(prefix.length()) : "";
          if (form.fields().stream().anyMatch(field -> field.covers(inForm))) {
            shown.put(inForm, problem);
          } else if (!old.contains(withoutIndexes(path) + problem)) {
            shown.put("/" + path, (path.isEmpty() ? "It" : "The field " + path) + " " + problem);
          }
        });
    return shown;
  }

  /** Deleting an item moves those after it. */
  private static String withoutIndexes(String path) {
    return path.replaceAll("\\[\\d+]", "[]");
  }

  private boolean hasFields() {
    return SettingFields.hasFields(declared.setting().type());
  }

  /** From a message such as "a value of the wrong kind at links.2.url". */
  private static Map<String, String> problemOf(String message) {
    Matcher place = PLACE.matcher(message);
    return place.matches()
        ? Map.of(
            place.group(2).replaceAll("\\.(\\d+)", "[$1]"), "cannot be read: " + place.group(1))
        : Map.of("", "cannot be read: " + message);
  }
}
