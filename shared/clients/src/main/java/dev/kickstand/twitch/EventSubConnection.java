package dev.kickstand.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.json.Json;
import dev.kickstand.socket.TextSocket;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection to EventSub. It sends nothing: Twitch disconnects a client that does. */
final class EventSubConnection {
  private final Clock clock;
  private final Consumer<JsonNode> messages;
  private final TextSocket socket;
  private volatile JsonNode session = Json.WIRE.object();
  private volatile @Nullable String reconnectUrl;

  /** Connects and waits for the welcome. The consumer gets what is not about the connection. */
  static EventSubConnection open(
      URI address, TwitchSocketOptions options, Consumer<JsonNode> messages) {
    EventSubConnection connection = new EventSubConnection(options.clock(), messages);
    connection.socket.connect(options.httpClient(), address, "EventSub");
    return connection;
  }

  private EventSubConnection(Clock clock, Consumer<JsonNode> messages) {
    this.clock = clock;
    this.messages = messages;
    this.socket = new TextSocket(clock, this::receive);
  }

  String sessionId() {
    return session.path("id").asText();
  }

  /** Where Twitch has asked for the session to be moved. */
  Optional<String> reconnectUrl() {
    return Optional.ofNullable(reconnectUrl);
  }

  /** An overdue keepalive counts, as after the machine has slept or changed networks. */
  Optional<String> failure() {
    long keepaliveSeconds = session.path("keepalive_timeout_seconds").asLong(10);
    if (clock.instant().isAfter(socket.receivedAt().plusMillis(keepaliveSeconds * 1500))) {
      socket.fail("no keepalive came");
    }
    return socket.failure();
  }

  void close() {
    socket.close();
  }

  private void receive(String text) {
    JsonNode message = Json.WIRE.treeOrMissing(text);
    switch (message.at("/metadata/message_type").asText()) {
      case "session_welcome" -> {
        session = message.at("/payload/session");
        socket.welcomed();
      }
      case "session_reconnect" ->
          reconnectUrl = message.at("/payload/session/reconnect_url").asText();
      default -> messages.accept(message);
    }
  }
}
