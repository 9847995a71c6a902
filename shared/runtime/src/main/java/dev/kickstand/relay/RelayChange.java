package dev.kickstand.relay;

import static java.util.stream.Collectors.joining;

import java.util.Map;

/** The answer to adding, editing or removing a relay. */
public sealed interface RelayChange {

  /** The relay as it now is, or as it was before it was removed. */
  record Made(Relay relay) implements RelayChange {}

  /**
   * Nothing was changed.
   *
   * @param problems a message by field: {@code from}, {@code to}, {@code revision} or an option
   */
  record Refused(Map<String, String> problems) implements RelayChange {
    Refused(String field, String message) {
      this(Map.of(field, message));
    }

    /** The problems for a reader who has no form before them. */
    String sentences() {
      return problems.entrySet().stream()
          .map(problem -> sentence(problem.getKey(), problem.getValue()))
          .collect(joining(" "));
    }

    /** Some messages are whole clauses, and some lack their subject. */
    private static String sentence(String field, String message) {
      String subject =
          switch (field) {
            case "from" -> "The source";
            case "to" -> "The target";
            default -> "The " + field;
          };
      return subject
          + (message.matches("(must|is|can) .*") ? " " : " cannot be used: ")
          + message
          + ".";
    }
  }
}
