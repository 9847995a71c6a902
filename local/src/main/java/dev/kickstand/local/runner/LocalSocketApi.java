package dev.kickstand.local.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.template.SocketApi;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.java_websocket.WebSocket;
import org.java_websocket.drafts.Draft;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.InvalidDataException;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.handshake.ServerHandshakeBuilder;
import org.java_websocket.server.WebSocketServer;
import org.jspecify.annotations.Nullable;

/** API Gateway's WebSocket API on loopback, with its limits on size, silence and age. */
public final class LocalSocketApi extends WebSocketServer implements AutoCloseable {
  private static final int MAX_FRAME = 32 * 1024;
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);
  private static final Duration LONGEST_LIFE = Duration.ofHours(2);

  private final SocketApi api;
  private final Function<String, HostedFunction> functions;
  private final Clock clock;
  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final Map<String, Connection> open = new ConcurrentHashMap<>();

  private record Connection(WebSocket socket, Instant since, AtomicReference<Instant> lastUsed) {}

  /** The second argument finds a function by its logical id. */
  LocalSocketApi(SocketApi api, Function<String, HostedFunction> functions, Clock clock) {
    super(
        new InetSocketAddress(LoopbackServer.ipv4Loopback(), 0),
        2,
        List.of(new Draft_6455(List.of(), MAX_FRAME)));
    this.api = api;
    this.functions = functions;
    this.clock = clock;
    setDaemon(true);
    setTcpNoDelay(true);
    setConnectionLostTimeout(0);
    start();
    started.join();
  }

  String endpoint() {
    return "ws://127.0.0.1:" + getPort();
  }

  /** The management API's PostToConnection. */
  WebResponse post(JsonNode request) {
    closeExpired();
    Connection connection = open.get(request.path("ConnectionId").asText());
    String text = request.path("Data").asText();
    if (text.getBytes(UTF_8).length > MAX_FRAME) {
      return AwsCall.failure(413, "PayloadTooLargeException", "more than one frame");
    }
    if (connection == null) {
      return gone();
    }
    try {
      connection.socket().send(text);
      connection.lastUsed().set(clock.instant());
      return WebResponse.text(200, "");
    } catch (WebsocketNotConnectedException closing) {
      return gone();
    }
  }

  public void closeExpired() {
    Instant now = clock.instant();
    open.values().stream()
        .filter(
            each ->
                now.isAfter(each.since().plus(LONGEST_LIFE))
                    || now.isAfter(requireNonNull(each.lastUsed().get()).plus(LONGEST_SILENCE)))
        .forEach(each -> each.socket().close(CloseFrame.GOING_AWAY, "Going away"));
  }

  @Override
  public ServerHandshakeBuilder onWebsocketHandshakeReceivedAsServer(
      WebSocket socket, Draft draft, ClientHandshake handshake) throws InvalidDataException {
    socket.setAttachment(Ids.shortRandom());
    String[] target = handshake.getResourceDescriptor().split("\\?", 2);
    if (!target[0].equals("/" + api.stage())
        || !admits(socket, target.length == 2 ? target[1] : "")) {
      throw new InvalidDataException(CloseFrame.POLICY_VALIDATION, "Forbidden");
    }
    return super.onWebsocketHandshakeReceivedAsServer(socket, draft, handshake);
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake handshake) {
    open.put(
        socket.getAttachment(),
        new Connection(socket, clock.instant(), new AtomicReference<>(clock.instant())));
  }

  @Override
  public void onMessage(WebSocket socket, String text) {
    Optional.ofNullable(open.get(socket.<String>getAttachment()))
        .ifPresent(each -> each.lastUsed().set(clock.instant()));
    call("$default", socket, Json.OWN.object().put("body", text));
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    open.values().removeIf(each -> each.socket().equals(socket));
  }

  @Override
  public void onError(@Nullable WebSocket socket, Exception failure) {
    started.completeExceptionally(failure);
  }

  @Override
  public void onStart() {
    started.complete(null);
  }

  @Override
  public void close() {
    try {
      stop(100);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean admits(WebSocket socket, String rawQuery) {
    ObjectNode event = Json.OWN.object();
    try {
      Params query = Params.parse(rawQuery);
      query
          .names()
          .forEach(
              name ->
                  event
                      .withObjectProperty("queryStringParameters")
                      .put(name, query.first(name).orElse("")));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
    return call("$connect", socket, event);
  }

  /** Whether the route's function agreed, or the template has no such route. */
  private boolean call(String route, WebSocket socket, ObjectNode event) {
    event
        .putObject("requestContext")
        .put("routeKey", route)
        .put("connectionId", socket.<String>getAttachment())
        .put("stage", api.stage())
        .put("domainName", "127.0.0.1:" + getPort());
    try {
      return Optional.ofNullable(api.functions().get(route))
          .map(functions)
          .map(function -> function.invoke(event).path("statusCode").asInt() / 100 == 2)
          .orElse(true);
    } catch (CommandException logged) {
      return false;
    }
  }

  private static WebResponse gone() {
    return AwsCall.failure(410, "GoneException", "the connection is closed");
  }
}
