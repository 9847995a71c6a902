package dev.kickstand.dashboard.overview;

import dev.kickstand.dashboard.page.TextFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A day of events, as a bar for each hour. Positions are percentages of the drawing. */
public record Chart(List<Bar> bars, long total, long peak) {
  private static final int HOURS = 24;

  /** So that a single event shows beside thousands, and an empty hour shows as empty. */
  private static final double LOWEST = 4;

  private static final double EMPTY = 1.5;

  /** One hour. */
  public record Bar(long events, String label, String x, String y, String height) {}

  static Chart of(Map<Instant, Long> eventsByHour, Instant now) {
    Instant thisHour = now.truncatedTo(ChronoUnit.HOURS);
    List<Long> counts =
        IntStream.range(0, HOURS)
            .mapToObj(
                slot ->
                    eventsByHour.getOrDefault(
                        thisHour.minus(Duration.ofHours(HOURS - 1L - slot)), 0L))
            .toList();
    long peak = Collections.max(counts);
    return new Chart(
        IntStream.range(0, HOURS).mapToObj(slot -> bar(slot, counts.get(slot), peak)).toList(),
        counts.stream().mapToLong(Long::longValue).sum(),
        peak);
  }

  private static Bar bar(int slot, long events, long peak) {
    double height = events == 0 ? EMPTY : Math.max(LOWEST, 100.0 * events / peak);
    int back = HOURS - 1 - slot;
    String when = back == 0 ? "This hour" : TextFormat.count(back, "hour") + " ago";
    return new Bar(
        events,
        when + ": " + TextFormat.count(events, "event"),
        percent(100.0 * (slot + 0.1) / HOURS),
        percent(100 - height),
        percent(height));
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, "%.1f%%", value);
  }
}
