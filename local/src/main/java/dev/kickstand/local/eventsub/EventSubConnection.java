package dev.kickstand.local.eventsub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.json.Json;
import dev.kickstand.local.socket.TextSocket;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One connection to EventSub. It sends nothing: Twitch hangs up on a client that does. */
final class EventSubConnection {
  private final Listener listener;
  private final TextSocket socket = new TextSocket(this::hear, this::end);
  private final CompletableFuture<JsonNode> welcome = new CompletableFuture<>();
  private volatile long lastHeard = System.nanoTime();

  /** Hears what comes after the welcome, in order. */
  interface Listener {
    void message(EventSubConnection from, JsonNode message);

    void ended(EventSubConnection link, String why);
  }

  private EventSubConnection(Listener listener) {
    this.listener = listener;
  }

  /**
   * Connects, and waits for the welcome.
   *
   * @throws ApiException.TryLater if none comes
   */
  static EventSubConnection open(HttpClient http, URI address, Listener listener) {
    EventSubConnection link = new EventSubConnection(listener);
    link.socket.connect(http, address, "EventSub", link.welcome);
    return link;
  }

  String sessionId() {
    return welcome.join().path("id").asText();
  }

  /** Whether even the keepalive is overdue, as after the machine has slept or changed networks. */
  boolean isSilent() {
    Duration keepalive =
        Duration.ofSeconds(welcome.join().path("keepalive_timeout_seconds").asLong(10));
    return Duration.ofNanos(System.nanoTime() - lastHeard)
            .compareTo(keepalive.multipliedBy(3).dividedBy(2))
        > 0;
  }

  void close() {
    socket.close();
  }

  void drop() {
    socket.drop();
  }

  private void hear(String text) {
    JsonNode message = Json.WIRE.treeOrMissing(text);
    if (message.at("/metadata/message_type").asText().equals("session_welcome")) {
      welcome.complete(message.at("/payload/session"));
    } else {
      listener.message(this, message);
    }
    lastHeard = System.nanoTime();
  }

  private void end(String why) {
    if (!welcome.completeExceptionally(new IOException(why))) {
      listener.ended(this, why);
    }
  }
}
