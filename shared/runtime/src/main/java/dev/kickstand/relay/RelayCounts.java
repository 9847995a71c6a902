package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Table;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** What became of each relay's lines. These are statistics: a crash can leave them a little off. */
public record RelayCounts(Table table) {
  private static final String RELAYED = "relayed";
  private static final String SKIPPED = "skipped";
  private static final String WITHHELD = "withheld";
  private static final String LAST_SKIP = "lastSkip";

  void relayed(RelaySource from, ChannelId to, long lines) {
    table.counterItem(key(from, to)).change(Map.of(RELAYED, lines), Map.of(), List.of());
  }

  public void skipped(RelaySource from, ChannelId to, long lines, String reason) {
    table
        .counterItem(key(from, to))
        .change(Map.of(SKIPPED, lines), Map.of(LAST_SKIP, reason), List.of());
  }

  void withheld(RelaySource from, ChannelId to) {
    table.counterItem(key(from, to)).change(Map.of(WITHHELD, 1L), Map.of(), List.of());
  }

  RelayStatus.Counts of(Relay relay) {
    Map<String, String> all = table.counterItem(key(relay.from(), relay.to())).read();
    ToLongFunction<String> count = name -> Long.parseLong(all.getOrDefault(name, "0"));
    return new RelayStatus.Counts(
        count.applyAsLong(RELAYED),
        count.applyAsLong(SKIPPED),
        count.applyAsLong(WITHHELD),
        all.get(LAST_SKIP));
  }

  void forget(Relay relay) {
    table.delete(key(relay.from(), relay.to()));
  }

  private static Key key(RelaySource from, ChannelId to) {
    return Key.of(to, "relayed#" + from);
  }
}
