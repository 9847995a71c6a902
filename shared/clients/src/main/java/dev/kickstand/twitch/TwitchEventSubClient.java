package dev.kickstand.twitch;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.json.Json;
import dev.kickstand.socket.SocketSupervisor;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Receives EventSub's events over a WebSocket, and so needs no public address. It follows a session
 * that Twitch moves, and starts a new one after a loss. It keeps the JVM alive until it is closed.
 *
 * @see <a href="https://dev.twitch.tv/docs/eventsub/handling-websocket-events/">Twitch's guide</a>
 */
public final class TwitchEventSubClient implements AutoCloseable {
  public static final URI ADDRESS = URI.create("wss://eventsub.wss.twitch.tv/ws");

  private final Listener listener;
  private final TwitchSocketOptions options;
  private final SocketSupervisor supervisor;
  private final List<String> sessionIds = new CopyOnWriteArrayList<>();
  private volatile @Nullable EventSubConnection connection;

  /**
   * Notifications and revocations come in order on one thread, each once. The other two methods are
   * called on the thread that connects.
   */
  public interface Listener {
    /**
     * A session has begun, with no subscriptions. Make them here, within ten seconds, by {@link
     * TwitchSubscriptions#createOnSocket} with one user's token. An exception ends the session.
     */
    void onSession(String sessionId);

    void onNotification(Message message);

    /** Twitch has ended a subscription, whose status says why. */
    default void onRevocation(Message message) {}

    /** The session was lost, or a try at a new one failed. Events are lost until the next one. */
    default void onDisconnect(String reason) {}
  }

  /**
   * A notification or a revocation.
   *
   * @param payload the JSON that a webhook's body would have been
   */
  public record Message(String id, Instant sentAt, String payload) {
    public TwitchSubscriptions.Subscription subscription() {
      return Json.WIRE.read(
          Json.WIRE.tree(payload).path("subscription"), TwitchSubscriptions.Subscription.class);
    }

    /** Absent for a revocation, and for a type that has no record. */
    public Optional<TwitchEvent> event() {
      JsonNode json = Json.WIRE.tree(payload);
      return json.has("event")
          ? TwitchEvent.parse(
              json.at("/subscription/type").asText(), Json.WIRE.write(json.path("event")))
          : Optional.empty();
    }
  }

  private TwitchEventSubClient(Listener listener, TwitchSocketOptions options) {
    this.listener = listener;
    this.options = options;
    this.supervisor = new SocketSupervisor("EventSub", options.clock());
  }

  /**
   * Returns once the first {@link Listener#onSession} has, and throws what that throws.
   *
   * @throws ApiException.TryLater if Twitch sends no welcome
   */
  public static TwitchEventSubClient connect(Listener listener) {
    return connect(listener, TwitchSocketOptions.DEFAULTS);
  }

  public static TwitchEventSubClient connect(Listener listener, TwitchSocketOptions options) {
    TwitchEventSubClient client = new TwitchEventSubClient(listener, options);
    client.supervisor.start(
        new SocketSupervisor.Client(client::startSession, client::check, listener::onDisconnect));
    return client;
  }

  /** The latest session's id, for a further subscription. */
  public String sessionId() {
    return requireNonNull(connection).sessionId();
  }

  /** A moved session may have a new id, and its subscriptions either. */
  @Internal
  public boolean hasSessionId(String id) {
    return sessionIds.contains(id);
  }

  /** Ends the session and its subscriptions. What has already arrived is still delivered. */
  @Override
  public void close() {
    supervisor.close();
    Optional.ofNullable(connection).ifPresent(EventSubConnection::close);
  }

  private void startSession() {
    sessionIds.clear();
    EventSubConnection opened = open(options.addressOr(ADDRESS));
    try {
      if (!supervisor.isClosed()) {
        listener.onSession(opened.sessionId());
      }
    } catch (RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private EventSubConnection open(URI address) {
    EventSubConnection opened = EventSubConnection.open(address, options, this::receive);
    sessionIds.add(opened.sessionId());
    connection = opened;
    if (supervisor.isClosed()) {
      opened.close();
    }
    return opened;
  }

  private Optional<String> check() {
    EventSubConnection current = requireNonNull(connection);
    Optional<String> reconnectUrl = current.reconnectUrl();
    if (reconnectUrl.isEmpty()) {
      Optional<String> failure = current.failure();
      failure.ifPresent(reason -> current.close());
      return failure;
    }
    // The old connection delivers until the new one is welcomed.
    try {
      open(URI.create(reconnectUrl.get()));
      return Optional.empty();
    } catch (ApiException | IllegalArgumentException e) {
      return Optional.of("it could not be moved: " + e.getMessage());
    } finally {
      current.close();
    }
  }

  private void receive(JsonNode json) {
    String id = json.at("/metadata/message_id").asText();
    switch (json.at("/metadata/message_type").asText()) {
      case "notification" ->
          supervisor.deliver(id, () -> listener.onNotification(message(id, json)));
      case "revocation" -> supervisor.deliver(id, () -> listener.onRevocation(message(id, json)));
      default -> {}
    }
  }

  private static Message message(String id, JsonNode json) {
    return new Message(
        id,
        Instant.parse(json.at("/metadata/message_timestamp").asText()),
        Json.WIRE.write(json.path("payload")));
  }
}
