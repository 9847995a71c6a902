package dev.kickstand.channel;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.http.Limits;
import dev.kickstand.store.CounterItem;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Statistics of each channel: what arrived and when, and what could not be said. */
public record ChannelStatistics(Table table, Clock clock) {
  private static final String ITEM = "activity";
  private static final String LAST = "last#";

  /** Followed by the hours since 1970. Earlier releases wrote {@code hour#} and the time. */
  private static final String HOUR = "h#";

  private static final String CHATTER = "c#";
  private static final int CHATTER_SLOTS = 16;
  private static final int LONGEST_NAME = 25;
  private static final String VIEWER_LINES = "viewerLines";
  private static final String DROPPED = "dropped";
  private static final String DROP_REASON = "dropReason";
  private static final String DROP_TIME = "dropTime";

  private static final String ADDED_UP_TO = "addedUpTo";

  /** A row that is named after an earlier time can still be on its way for this long. */
  private static final Duration LONGEST_WRITE = Duration.ofSeconds(30);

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

  /** Records a whole batch in one write, unless it is recorded with its {@link RecentChat}. */
  public void arrived(
      ChannelId channel, Set<String> types, long events, long viewerLines, Set<String> chatters) {
    Totals totals = new Totals();
    totals.add(clock.instant(), types, events, viewerLines, chatters);
    store(channel, totals);
  }

  /**
   * Adds the counts that wait in the recent chat, before that expires. Returns the viewers' lines
   * so far.
   */
  public long addUp(ChannelId channel) {
    Map<String, String> all = counterItem(channel).read();
    Totals settled = new Totals();
    long viewerLines = Long.parseLong(all.getOrDefault(VIEWER_LINES, "0"));
    Instant limit = clock.instant().minus(LONGEST_WRITE);
    for (Row<RecentChat.Batch> row : waiting(channel, all)) {
      viewerLines += row.value().viewerLines();
      if (row.value().storedAt().isBefore(limit)) {
        settled.add(row.value());
        settled.labels.put(ADDED_UP_TO, RecentChat.positionOf(row));
      }
    }
    if (!settled.labels.isEmpty()) {
      store(channel, settled);
    }
    return viewerLines;
  }

  /** When each of the latest chatters last wrote, by name. */
  public Map<String, Instant> chatters(ChannelId channel) {
    Map<String, Instant> latest = new HashMap<>();
    BinaryOperator<Instant> later = BinaryOperator.maxBy(Comparator.naturalOrder());
    for (String slot : prefixed(counterItem(channel).read(), CHATTER).values()) {
      String[] timeAndName = slot.split(" ", 2);
      latest.merge(
          timeAndName[1],
          Instant.ofEpochSecond(Long.parseLong(timeAndName[0], Character.MAX_RADIX)),
          later);
    }
    for (RecentChat.Batch batch : new RecentChat(table, clock).last(channel, CHATTER_SLOTS)) {
      batch.senderNames().forEach(name -> latest.merge(name, batch.storedAt(), later));
    }
    return latest;
  }

  public void dropped(ChannelId channel, int lines, String reason) {
    counterItem(channel)
        .change(
            Map.of(DROPPED, (long) lines),
            Map.of(DROP_REASON, reason, DROP_TIME, clock.instant().toString()),
            List.of());
  }

  public Summary of(ChannelId channel) {
    Map<String, String> stored = counterItem(channel).read();
    Totals unadded = new Totals();
    waiting(channel, stored).forEach(row -> unadded.add(row.value()));
    Map<String, String> all = unadded.over(stored);
    SortedMap<String, Instant> last = new TreeMap<>();
    prefixed(all, LAST).forEach((type, time) -> last.put(type, Instant.parse(time)));
    SortedMap<Instant, Long> hours = new TreeMap<>();
    all.forEach(
        (name, count) ->
            hourOf(name)
                .filter(this::recent)
                .ifPresent(hour -> hours.merge(hour, Long.valueOf(count), Long::sum)));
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

  private List<Row<RecentChat.Batch>> waiting(ChannelId channel, Map<String, String> stored) {
    return new RecentChat(table, clock)
        .after(channel, stored.getOrDefault(ADDED_UP_TO, ""))
        .toList();
  }

  private void store(ChannelId channel, Totals totals) {
    CounterItem counterItem = counterItem(channel);
    List<String> old =
        counterItem.change(totals.counts, totals.labels, List.of()).keySet().stream()
            .filter(name -> hourOf(name).filter(start -> !recent(start)).isPresent())
            .toList();
    if (!old.isEmpty()) {
      counterItem.change(Map.of(), Map.of(), old);
    }
  }

  /**
   * Batches as a change of the item. That change reads nothing first, so each chatter takes the
   * slot that their name gives, from whoever had it.
   */
  private static final class Totals {
    final Map<String, Long> counts = new HashMap<>();
    final Map<String, String> labels = new HashMap<>();

    void add(RecentChat.Batch batch) {
      add(
          batch.storedAt(),
          batch.types(),
          batch.events(),
          batch.viewerLines(),
          batch.senderNames());
    }

    void add(
        Instant at, Set<String> types, long events, long viewerLines, Collection<String> chatters) {
      types.forEach(type -> labels.put(LAST + type, at.truncatedTo(ChronoUnit.SECONDS).toString()));
      for (String name : chatters) {
        labels.put(
            CHATTER + Integer.toHexString(Math.floorMod(name.hashCode(), CHATTER_SLOTS)),
            Long.toString(at.getEpochSecond(), Character.MAX_RADIX)
                + " "
                + Limits.cut(name, LONGEST_NAME));
      }
      counts.merge(HOUR + Duration.between(Instant.EPOCH, at).toHours(), events, Long::sum);
      counts.merge(VIEWER_LINES, viewerLines, Long::sum);
    }

    /** The item as this change would leave it. */
    Map<String, String> over(Map<String, String> stored) {
      Map<String, String> all = new HashMap<>(stored);
      all.putAll(labels);
      counts.forEach(
          (name, count) ->
              all.put(name, Long.toString(count + Long.parseLong(all.getOrDefault(name, "0")))));
      return all;
    }
  }

  private static Optional<Instant> hourOf(String name) {
    String value = name.substring(name.indexOf('#') + 1);
    if (name.startsWith(HOUR)) {
      return Optional.of(Instant.EPOCH.plus(Duration.ofHours(Long.parseLong(value))));
    }
    return name.startsWith("hour#") ? Optional.of(Instant.parse(value)) : Optional.empty();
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
