package dev.kickstand.local.eventsub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.log.Log;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One channel's EventSub session, which keeps its subscriptions when Twitch moves it. */
final class Session implements EventSubConnection.Listener {
  private final HttpClient http;
  private final Executor background;
  private final Consumer<JsonNode> events;
  private final Set<String> ids = ConcurrentHashMap.newKeySet();
  private volatile EventSubConnection link;
  private volatile @Nullable EventSubConnection lost;
  private volatile String whyLost = "";
  private volatile boolean moving;
  private volatile boolean closed;

  /** Takes notifications and revocations. */
  Session(HttpClient http, URI address, Executor background, Consumer<JsonNode> events) {
    this.http = http;
    this.background = background;
    this.events = events;
    link = EventSubConnection.open(http, address, this);
    ids.add(link.sessionId());
  }

  String id() {
    return link.sessionId();
  }

  /** A moved session may have a new id, and its subscriptions either. */
  boolean answersTo(String id) {
    return ids.contains(id);
  }

  /** Why it delivers no more, if that is so. */
  Optional<String> failure() {
    if (moving) {
      return Optional.empty();
    }
    return link.equals(lost)
        ? Optional.of(whyLost)
        : Optional.of("it fell silent").filter(why -> link.isSilent());
  }

  void close() {
    closed = true;
    link.drop();
  }

  @Override
  public void message(EventSubConnection from, JsonNode message) {
    switch (message.at("/metadata/message_type").asText()) {
      case "notification", "revocation" -> events.accept(message);
      case "session_reconnect" -> {
        moving = true;
        // The old link delivers until the new one is welcomed, so its thread must not wait.
        background.execute(() -> move(from, message.at("/payload/session/reconnect_url").asText()));
      }
      default -> {}
    }
  }

  @Override
  public synchronized void ended(EventSubConnection which, String why) {
    if (moving || which.equals(link)) {
      whyLost = why;
      lost = which;
    }
  }

  private void move(EventSubConnection old, String address) {
    try {
      EventSubConnection next = EventSubConnection.open(http, URI.create(address), this);
      ids.add(next.sessionId());
      link = next;
      old.close();
      if (closed) {
        next.drop();
      }
    } catch (ApiException | IllegalArgumentException e) {
      ended(old, "it could not be moved: " + Log.describe(e));
    } finally {
      moving = false;
    }
  }
}
