package dev.kickstand.local.status;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A heading with labelled rows under it. The output of {@code status} is a list of these. */
public final class Section {
  private final List<String> lines = new ArrayList<>();
  private String lastLabel = "";

  public Section(String heading) {
    lines.add(heading);
  }

  /** A label that repeats the one above is left out. */
  public Section row(String label, Object text) {
    lines.add(String.format(Locale.ROOT, "  %-14s %s", label.equals(lastLabel) ? "" : label, text));
    lastLabel = label;
    return this;
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }
}
