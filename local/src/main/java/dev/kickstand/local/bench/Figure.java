package dev.kickstand.local.bench;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One result.
 *
 * @param baseline what it is compared with, from the same run
 * @param met null where there is no target
 */
public record Figure(
    String name, String value, String baseline, String target, @Nullable Boolean met) {
  static Figure ratio(String name, double millis, String other, double otherMillis, double most) {
    double ratio = millis / otherMillis;
    return new Figure(
        name,
        String.format(Locale.ROOT, "%s, %.2f times", time(millis), ratio),
        other + " " + time(otherMillis),
        String.format(Locale.ROOT, "at most %s times", most),
        ratio <= most);
  }

  static Figure note(String name, String value, String baseline) {
    return new Figure(name, value, baseline, "", null);
  }

  static String time(double millis) {
    return millis >= 10_000
        ? String.format(Locale.ROOT, "%.1f s", millis / 1000)
        : String.format(Locale.ROOT, millis >= 100 ? "%.0f ms" : "%.2f ms", millis);
  }

  /** A row of a Markdown table. */
  @Override
  public String toString() {
    return "| "
        + String.join(
            " | ",
            name,
            value,
            baseline,
            met == null ? target : target + (met ? ": met" : ": MISSED"))
        + " |";
  }
}
