package dev.kickstand.dashboard.form;

import java.util.LinkedHashMap;
import java.util.Map;

/** What was typed is unfit to store. Thrown inside an update, it leaves the setting as it was. */
public final class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Map<String, String> problems;

  public InvalidInputException(Map<String, String> problems) {
    super(null, null, false, false);
    this.problems = problems;
  }

  public InvalidInputException(String path, String problem) {
    this(Map.of(path, problem));
  }

  public static void ifAny(Map<String, String> problems) {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  /** Takes the problems of one part of a setting, so that a fault elsewhere stops no edit. */
  public static void ifAnyUnder(String prefix, Map<String, String> problems) {
    Map<String, String> within = new LinkedHashMap<>();
    problems.forEach(
        (path, problem) -> {
          if (path.startsWith(prefix)) {
            within.put(path.substring(prefix.length()), problem);
          }
        });
    ifAny(within);
  }

  public Map<String, String> problems() {
    return problems;
  }
}
