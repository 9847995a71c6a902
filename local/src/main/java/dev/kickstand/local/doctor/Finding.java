package dev.kickstand.local.doctor;

import java.util.List;
import java.util.Locale;

/** What one check found. The fix is empty when all is well. */
public record Finding(Level level, String what, String fix) {
  /** Only a fault makes {@code doctor} fail. */
  public enum Level {
    OK,
    WARNING,
    FAULT
  }

  public List<String> lines() {
    String first =
        String.format(
            Locale.ROOT,
            "%-8s %s",
            level == Level.FAULT ? "FAULT" : level.name().toLowerCase(Locale.ROOT),
            what);
    return fix.isEmpty() ? List.of(first) : List.of(first, "         Fix: " + fix);
  }
}
