package dev.kickstand.overlay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.handler.Overlay;
import dev.kickstand.http.Page;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** What went to a channel's alerts, for a page that catches up and for a replay. */
public record RecentAlerts(Table table, Clock clock) {
  private static final String PREFIX = "alerts#";
  private static final Duration KEPT = Duration.ofDays(1);
  private static final int MOST_ROWS = 1000;

  private record Sent(Instant at, List<String> messages) implements Stored {
    @Override
    public Instant expiresAt() {
      return at.plus(KEPT);
    }
  }

  /** An alert, and when it went out. */
  public record Entry(Instant at, JsonNode alert) {}

  void add(ChannelId channel, List<OverlayMessage> messages) {
    Instant now = clock.instant();
    List<String> alerts =
        messages.stream()
            .filter(each -> each.view() == Overlay.View.ALERTS)
            .map(OverlayMessage::json)
            .filter(json -> Json.OWN.tree(json).path("type").asText().equals("alert"))
            .toList();
    List<List<String>> parts = Page.batches(alerts, FifoQueue.BATCH);
    for (int i = 0; i < parts.size(); i++) {
      table.put(
          Key.of(channel, PREFIX + Key.sortable(now) + "#" + i + Ids.shortRandom()),
          new Sent(now, parts.get(i)));
    }
  }

  /** Oldest first. */
  public List<Entry> within(Duration time, ChannelId channel) {
    String start = Key.sortable(clock.instant().minus(time));
    return entries(table.first(MOST_ROWS, Key.of(channel, PREFIX), start, Sent.class));
  }

  /** Newest first. */
  public List<Entry> latest(int most, ChannelId channel) {
    return entries(table.last(most, Key.of(channel, PREFIX), Sent.class)).stream()
        .limit(most)
        .toList();
  }

  private static List<Entry> entries(List<Row<Sent>> rows) {
    return rows.stream()
        .map(Row::value)
        .flatMap(
            sent -> sent.messages().stream().map(json -> new Entry(sent.at(), Json.OWN.tree(json))))
        .toList();
  }
}
