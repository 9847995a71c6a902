package dev.kickstand.dashboard.form;

import java.util.ArrayList;
import java.util.List;

/**
 * A field with its text.
 *
 * @param error empty if nothing is wrong
 * @param theirs what someone else has saved meanwhile, if it differs; otherwise empty
 */
public record Input(Field field, String value, String error, String theirs) {
  private static final int FEWEST_STEPS = 3;

  public static Input of(Field field, String value, String error) {
    return new Input(field, value, error, "");
  }

  public String id() {
    return "field-" + field.path();
  }

  public boolean wrong() {
    return !error.isEmpty();
  }

  /** The steps that there are, and always room for one more. */
  public List<String> steps() {
    List<String> steps = new ArrayList<>(value.strip().lines().toList());
    do {
      steps.add("");
    } while (steps.size() < FEWEST_STEPS);
    return steps;
  }
}
