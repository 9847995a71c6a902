package dev.kickstand.local.eventsub;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket connection to EventSub. It sends nothing: Twitch hangs up on a client that does.
 */
final class Link implements WebSocket.Listener {
  private static final Duration LONGEST_WELCOME = Duration.ofSeconds(8);

  private final Listener listener;
  private final StringBuilder frame = new StringBuilder();
  private final CompletableFuture<JsonNode> welcome = new CompletableFuture<>();
  private volatile @Nullable WebSocket socket;
  private volatile boolean dropped;
  private volatile long lastHeard = System.nanoTime();

  /** Hears what comes after the welcome, in order. */
  interface Listener {
    void message(Link from, JsonNode message);

    void ended(Link link, String why);
  }

  private Link(Listener listener) {
    this.listener = listener;
  }

  /**
   * Connects, and waits for the welcome.
   *
   * @throws ApiException.TryLater if none comes
   */
  static Link open(HttpClient http, URI address, Listener listener) {
    Link link = new Link(listener);
    try {
      http.newWebSocketBuilder()
          .connectTimeout(LONGEST_WELCOME)
          .buildAsync(address, link)
          .thenCompose(socket -> link.welcome)
          .get(LONGEST_WELCOME.toMillis(), TimeUnit.MILLISECONDS);
      return link;
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      link.drop();
      throw new ApiException.TryLater(
          "connecting to EventSub", 0, "no welcome from " + address.getAuthority());
    }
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

  /** Says goodbye, and still passes on what is already on its way. */
  void close() {
    CompletableFuture<?> unused = requireNonNull(socket).sendClose(WebSocket.NORMAL_CLOSURE, "");
  }

  void drop() {
    dropped = true;
    if (socket != null) {
      socket.abort();
    }
  }

  @Override
  public void onOpen(WebSocket opened) {
    socket = opened;
    if (dropped) {
      opened.abort();
    }
    opened.request(1);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    frame.append(part);
    if (last) {
      JsonNode message = Json.WIRE.treeOrMissing(frame.toString());
      frame.setLength(0);
      if (message.at("/metadata/message_type").asText().equals("session_welcome")) {
        welcome.complete(message.at("/payload/session"));
      } else {
        listener.message(this, message);
      }
    }
    lastHeard = System.nanoTime();
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    end("it was closed with code " + code);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    end("the connection broke");
  }

  private void end(String why) {
    if (!welcome.completeExceptionally(new IOException(why))) {
      listener.ended(this, why);
    }
  }
}
