package dev.kickstand.local.playground;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The functions' latest log lines, for the playground to show. */
public final class RecentLogs {
  private static final int KEPT = 100;
  private static final List<String> DETAILS =
      List.of("channel", "account", "type", "handler", "rule", "reason", "error");

  private final Deque<Entry> entries = new ArrayDeque<>();

  record Entry(
      String id, String time, String function, String level, String message, String details) {}

  /** Metrics have no message, and are left out. */
  public synchronized void logged(String function, String line) {
    JsonNode json = Json.OWN.treeOrMissing(line);
    if (json.has("message")) {
      String details =
          DETAILS.stream()
              .filter(json::has)
              .map(name -> json.path(name).asText())
              .collect(joining(" · "));
      entries.add(
          new Entry(
              Ids.shortRandom(),
              json.path("time").asText(),
              function,
              json.path("level").asText(),
              json.path("message").asText(),
              details));
    }
    if (entries.size() > KEPT) {
      entries.remove();
    }
  }

  synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }
}
