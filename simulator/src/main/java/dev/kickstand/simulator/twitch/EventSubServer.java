package dev.kickstand.simulator.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.server.Daemons;
import dev.kickstand.simulator.server.LoopbackSocketServer;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.java_websocket.WebSocket;
import org.java_websocket.enums.Opcode;
import org.java_websocket.handshake.ClientHandshake;
import org.jspecify.annotations.Nullable;

/** EventSub's WebSocket host, in front of the simulator's subscriptions. */
public final class EventSubServer extends LoopbackSocketServer {
  private static final int CLIENT_SENT_DATA = 4001;

  private final Supplier<TwitchSimulator> twitch;
  private final Map<String, WebSocket> bySession = new ConcurrentHashMap<>();
  private final Set<WebSocket> muted = ConcurrentHashMap.newKeySet();

  private final ScheduledExecutorService keepalives =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("keepalives"));

  /** How many connections to turn away before the next welcome. */
  public final AtomicInteger refusals = new AtomicInteger();

  /** Runs after a reconnecting client has arrived and before it is welcomed. */
  public volatile Runnable duringMove = () -> {};

  /** The simulator is asked for only when a client connects. */
  public EventSubServer(Supplier<TwitchSimulator> twitch) {
    this.twitch = twitch;
    listen();
    Future<?> unused =
        keepalives.scheduleAtFixedRate(
            () ->
                bySession.values().stream()
                    .filter(WebSocket::isOpen)
                    .forEach(socket -> send(socket, message("session_keepalive", Map.of()))),
            0,
            200,
            TimeUnit.MILLISECONDS);
  }

  public WebSocket socket(String session) {
    return requireNonNull(bySession.get(session), "the session has ended");
  }

  public void askToMove(String session, String query) {
    send(
        socket(session),
        message(
            "session_reconnect",
            Map.of("session", Map.of("id", session, "reconnect_url", address() + "?" + query))));
  }

  /** Keeps the connection open, and sends nothing more on it. */
  public void mute(String session) {
    muted.add(socket(session));
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake request) {
    Optional<String> moved =
        Params.parse(URI.create(request.getResourceDescriptor()).getRawQuery()).first("session");
    if (refusals.getAndUpdate(left -> Math.max(0, left - 1)) > 0
        || moved.filter(id -> !bySession.containsKey(id)).isPresent()) {
      socket.close(4007);
      return;
    }
    moved.ifPresent(unused -> duringMove.run());
    String session = moved.orElseGet(Ids::shortRandom);
    socket.setAttachment(session);
    bySession.put(session, socket);
    twitch.get().eventSub().openSocket(session, frame -> send(bySession.get(session), frame));
    send(
        socket,
        message(
            "session_welcome",
            Map.of("session", Map.of("id", session, "keepalive_timeout_seconds", 600))));
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    String session = socket.getAttachment();
    if (session != null && bySession.remove(session, socket)) {
      twitch.get().eventSub().closeSocket(session);
    }
  }

  @Override
  public void onMessage(WebSocket socket, String message) {
    socket.close(CLIENT_SENT_DATA);
  }

  @Override
  public void close() {
    keepalives.shutdownNow();
    super.close();
  }

  /** In two fragments, as a long message may come. */
  private synchronized void send(@Nullable WebSocket socket, String text) {
    if (socket != null && socket.isOpen() && !muted.contains(socket)) {
      socket.sendFragmentedFrame(Opcode.TEXT, UTF_8.encode(text.substring(0, 10)), false);
      socket.sendFragmentedFrame(Opcode.TEXT, UTF_8.encode(text.substring(10)), true);
    }
  }

  private static String message(String type, Map<String, Object> payload) {
    return Json.WIRE.write(
        Map.of(
            "metadata",
            Map.of("message_id", Ids.random(), "message_type", type),
            "payload",
            payload));
  }
}
