package dev.kickstand.local.doctor;

import dev.kickstand.local.Wording;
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

  public void warning(String what, String mend) {
    add(Finding.Level.WARNING, what, mend);
  }

  public void fault(String what, String mend) {
    add(Finding.Level.FAULT, what, mend);
  }

  /** One finding for all the channels or names that share it, and none if there are none. */
  public void warning(Collection<?> subjects, String what, String mend) {
    if (!subjects.isEmpty()) {
      warning(what + ": " + Wording.some(subjects), mend);
    }
  }

  public void fault(Collection<?> subjects, String what, String mend) {
    if (!subjects.isEmpty()) {
      fault(what + ": " + Wording.some(subjects), mend);
    }
  }

  public long count(Finding.Level level) {
    return all.stream().filter(finding -> finding.level() == level).count();
  }

  private void add(Finding.Level level, String what, String mend) {
    Finding finding = new Finding(level, what, mend);
    all.add(finding);
    listener.accept(finding);
  }
}
