package dev.kickstand.dashboard.form;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.bot.text.Words;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dashboard.page.SubmittedForm;
import dev.kickstand.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields with which one kind of item is edited. What it has no field for stays as it is.
 *
 * @param variables what its messages can use besides the usual ones; null if they take none
 */
public record FormDefinition(List<Group> groups, @Nullable Set<String> variables) {
  /** Fields under a heading, which may be empty. */
  public record Group(String title, List<Field> fields) {}

  /** An item as far as it could be read, and what is wrong with the fields that could not. */
  public record Reading<T>(T item, Map<String, String> problems) {}

  public static FormDefinition of(Field... fields) {
    return new FormDefinition(List.of(), null).and("", fields);
  }

  public FormDefinition and(String title, Field... fields) {
    List<Group> more = new ArrayList<>(groups);
    more.add(new Group(title, List.of(fields)));
    return new FormDefinition(more, variables);
  }

  /** The same fields, with another before them. */
  public FormDefinition after(Field first) {
    return new FormDefinition(
        Stream.concat(FormDefinition.of(first).groups.stream(), groups.stream()).toList(),
        variables);
  }

  public FormDefinition withVariables(Set<String> extras) {
    return new FormDefinition(groups, new TreeSet<>(extras));
  }

  public List<Field> fields() {
    return groups.stream().flatMap(group -> group.fields().stream()).toList();
  }

  /** The field that turns the whole item on and off. */
  public Optional<Field> onOffSwitch() {
    return fields().stream().filter(field -> field.path().matches("enabled|disabled")).findFirst();
  }

  /** Each field's text, by its path. */
  public Map<String, String> show(Object item) {
    JsonNode json = Json.OWN.toTree(item);
    return byPath(field -> field.show(json));
  }

  /** A few of the item's fields in one line, from this field on. */
  public String describe(Object item, int from) {
    Map<String, String> texts = show(item);
    return fields().stream()
        .skip(from)
        .filter(field -> field.kind() != FieldType.JSON)
        .filter(field -> !onOffSwitch().equals(Optional.of(field)))
        .limit(4)
        .map(
            field ->
                field.label()
                    + ": "
                    + Words.shortened(field.describe(texts.getOrDefault(field.path(), "")), 60))
        .collect(joining(" · "));
  }

  /** The fields in which the two differ, with their later values. Empty if there is none. */
  public String describeChange(Object before, Object after) {
    Map<String, String> old = show(before);
    Map<String, String> texts = show(after);
    return fields().stream()
        .filter(field -> !Objects.equals(old.get(field.path()), texts.get(field.path())))
        .map(
            field ->
                field.label()
                    + ": "
                    + Words.shortened(field.describe(texts.getOrDefault(field.path(), "")), 120))
        .collect(joining(" · "));
  }

  public Map<String, String> typedIn(SubmittedForm posted) {
    return byPath(field -> posted.text(field.path()));
  }

  /** Differs whenever one of the item's fields on this form does. */
  public String fingerprint(Object item) {
    return Ids.of(show(item).values().toArray(String[]::new));
  }

  /** Writes the texts over a copy of the item. A field without a text keeps its value. */
  public <T> Reading<T> read(Map<String, String> texts, T base) {
    ObjectNode json = (ObjectNode) Json.OWN.toTree(base);
    Map<String, String> problems = new LinkedHashMap<>();
    for (Field field : fields()) {
      try {
        Optional.ofNullable(texts.get(field.path())).ifPresent(text -> field.write(text, json));
      } catch (IllegalArgumentException e) {
        problems.put(field.path(), String.valueOf(e.getMessage()));
      }
    }
    @SuppressWarnings("unchecked") // An item is a record or a JSON object, and never of a subclass.
    Class<T> type = (Class<T>) base.getClass();
    return new Reading<>(Json.OWN.read(json, type), problems);
  }

  private Map<String, String> byPath(Function<Field, String> text) {
    Map<String, String> texts = new LinkedHashMap<>();
    fields().forEach(field -> texts.put(field.path(), text.apply(field)));
    return texts;
  }
}
