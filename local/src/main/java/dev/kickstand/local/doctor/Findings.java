package dev.kickstand.local.doctor;

import dev.kickstand.local.ConsoleText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Passes each finding on as it is made, since some checks are slow, and keeps the score. */
public final class Findings {
  private final Consumer<Finding> listener;
  private final List<Finding> all = new ArrayList<>();

  public Findings(Consumer<Finding> listener) {
    this.listener = listener;
  }

  public void ok(String what) {
    add(Finding.Level.OK, what, "");
  }

  public void warning(String what, String fix) {
    add(Finding.Level.WARNING, what, fix);
  }

  public void fault(String what, String fix) {
    add(Finding.Level.FAULT, what, fix);
  }

  /** One finding for all the channels or names that share it, and none if there are none. */
  public void warning(Collection<?> subjects, String what, String fix) {
    if (!subjects.isEmpty()) {
      warning(what + ": " + ConsoleText.some(subjects), fix);
    }
  }

  public void fault(Collection<?> subjects, String what, String fix) {
    if (!subjects.isEmpty()) {
      fault(what + ": " + ConsoleText.some(subjects), fix);
    }
  }

  public long count(Finding.Level level) {
    return all.stream().filter(finding -> finding.level() == level).count();
  }

  private void add(Finding.Level level, String what, String fix) {
    Finding finding = new Finding(level, what, fix);
    all.add(finding);
    listener.accept(finding);
  }
}
