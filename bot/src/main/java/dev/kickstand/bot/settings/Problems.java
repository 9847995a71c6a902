package dev.kickstand.bot.settings;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Collects a value's problems: a message for each wrong field, by its path in the JSON. A setting's
 * constructor only fills in what is absent, so that a form can hold a bad value, and a stricter
 * release can still read what an earlier one stored.
 */
public final class Problems {
  /** More than anyone fixes in one go. */
  private static final int ENOUGH = 100;

  private final Map<String, String> found = new LinkedHashMap<>();

  /** Throws the first of them as a sentence for chat, if there is any. */
  public static void throwFirst(Map<String, String> problems) {
    if (!problems.isEmpty()) {
      String field = problems.keySet().iterator().next();
      throw new BadInputException("The " + field + " " + problems.get(field) + ".");
    }
  }

  public Problems require(boolean holds, String field, String message) {
    if (!holds) {
      found.putIfAbsent(field, message);
    }
    return this;
  }

  public Problems between(String field, long value, long lowest, long highest) {
    return require(
        value >= lowest && value <= highest, field, "must be from " + lowest + " to " + highest);
  }

  public Problems atMost(String field, Collection<?> items, int most) {
    return require(items.size() <= most, field, "can hold at most " + most);
  }

  public Problems filled(String field, String text, int longest) {
    return require(
        !text.isBlank() && text.length() <= longest,
        field,
        "must be 1 to " + longest + " characters");
  }

  public Problems ifAny(String field, Optional<String> problem) {
    problem.ifPresent(fault -> found.putIfAbsent(field, fault));
    return this;
  }

  public Problems within(String field, Map<String, String> ofPart) {
    ofPart.forEach((inner, message) -> found.putIfAbsent(field + "." + inner, message));
    return this;
  }

  public <T> Problems each(String field, List<T> parts, Function<T, Map<String, String>> check) {
    for (int i = 0; i < parts.size() && found.size() < ENOUGH; i++) {
      within(field + "[" + i + "]", check.apply(parts.get(i)));
    }
    return this;
  }

  /** Reports each item that has a name of an earlier one, ignoring case. */
  public <T> Problems distinct(
      String field, List<T> items, String nameField, Function<T, List<String>> names) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < items.size() && found.size() < ENOUGH; i++) {
      for (String name : names.apply(items.get(i))) {
        require(seen.add(Words.fold(name)), field + "[" + i + "]." + nameField, "repeats " + name);
      }
    }
    return this;
  }

  public Map<String, String> byField() {
    return Collections.unmodifiableMap(found);
  }
}
