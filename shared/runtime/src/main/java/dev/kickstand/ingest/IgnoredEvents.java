package dev.kickstand.ingest;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts the genuine events that are meant to have no effect. */
public record IgnoredEvents(Table table) {
  private static final Key KEY = new Key("stack", "ignored");

  /** The names are stored. */
  public enum Reason {
    NO_CHANNEL("naming no channel"),
    DENIED("of DENIED_CHANNELS");

    private final String phrase;

    Reason(String phrase) {
      this.phrase = phrase;
    }

    /** As in "3 events naming no channel". */
    public String phrase() {
      return phrase;
    }
  }

  public void add(List<Reason> events) {
    if (!events.isEmpty()) {
      table
          .counterItem(KEY)
          .change(
              events.stream().collect(groupingBy(Reason::name, counting())), Map.of(), List.of());
    }
  }

  /** Since the stack was made. */
  public Map<Reason, Long> counts() {
    Map<Reason, Long> counts = new EnumMap<>(Reason.class);
    table
        .counterItem(KEY)
        .read()
        .forEach((reason, count) -> counts.put(Reason.valueOf(reason), Long.valueOf(count)));
    return counts;
  }
}
