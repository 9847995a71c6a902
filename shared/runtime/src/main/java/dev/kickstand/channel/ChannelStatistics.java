package dev.kickstand.channel;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.store.CounterItem;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Statistics of each channel: what arrived and when, and what could not be said. */
public record ChannelStatistics(Table table, Clock clock) {
  private static final String ITEM = "activity";
  private static final String LAST = "last#";
  private static final String HOUR = "hour#";
  private static final String VIEWER_LINES = "viewerLines";
  private static final String DROPPED = "dropped";
  private static final String DROP_REASON = "dropReason";
  private static final String DROP_TIME = "dropTime";

  /** A day of counters keeps the item within one write unit. */
  private static final Duration HOURS_KEPT = Duration.ofHours(24);

  /**
   * A channel's statistics.
   *
   * @param lastDelivery by the platform's event type
   * @param eventsByHour for the last day, without the hours in which nothing came
   */
  public record Summary(
      SortedMap<String, Instant> lastDelivery,
      SortedMap<Instant, Long> eventsByHour,
      long viewerLines,
      long droppedLines,
      @Nullable Drop lastDrop) {}

  /** A chat line that was not sent, or may not have been. */
  public record Drop(Instant at, String reason) {}

  /** Records a whole batch in one write. */
  public void arrived(ChannelId channel, Set<String> types, long events, long viewerLines) {
    Instant now = clock.instant();
    CounterItem counterItem = counterItem(channel);
    Map<String, String> all =
        counterItem.change(
            Map.of(HOUR + now.truncatedTo(ChronoUnit.HOURS), events, VIEWER_LINES, viewerLines),
            types.stream()
                .collect(
                    toMap(
                        type -> LAST + type,
                        type -> now.truncatedTo(ChronoUnit.SECONDS).toString())),
            List.of());
    List<String> old =
        prefixed(all, HOUR).keySet().stream()
            .filter(hour -> !recent(Instant.parse(hour)))
            .map(hour -> HOUR + hour)
            .toList();
    if (!old.isEmpty()) {
      counterItem.change(Map.of(), Map.of(), old);
    }
  }

  public void dropped(ChannelId channel, int lines, String reason) {
    counterItem(channel)
        .change(
            Map.of(DROPPED, (long) lines),
            Map.of(DROP_REASON, reason, DROP_TIME, clock.instant().toString()),
            List.of());
  }

  public Summary of(ChannelId channel) {
    Map<String, String> all = counterItem(channel).read();
    SortedMap<String, Instant> last = new TreeMap<>();
    prefixed(all, LAST).forEach((type, time) -> last.put(type, Instant.parse(time)));
    SortedMap<Instant, Long> hours = new TreeMap<>();
    prefixed(all, HOUR)
        .forEach((hour, count) -> hours.put(Instant.parse(hour), Long.valueOf(count)));
    hours.keySet().removeIf(hour -> !recent(hour));
    String dropTime = all.get(DROP_TIME);
    return new Summary(
        last,
        hours,
        Long.parseLong(all.getOrDefault(VIEWER_LINES, "0")),
        Long.parseLong(all.getOrDefault(DROPPED, "0")),
        dropTime == null
            ? null
            : new Drop(Instant.parse(dropTime), all.getOrDefault(DROP_REASON, "")));
  }

  private boolean recent(Instant hour) {
    return hour.isAfter(clock.instant().minus(HOURS_KEPT));
  }

  private CounterItem counterItem(ChannelId channel) {
    return table.counterItem(Key.of(channel, ITEM));
  }

  private static Map<String, String> prefixed(Map<String, String> all, String prefix) {
    return all.entrySet().stream()
        .filter(each -> each.getKey().startsWith(prefix))
        .collect(toMap(each -> each.getKey().substring(prefix.length()), Map.Entry::getValue));
  }
}
