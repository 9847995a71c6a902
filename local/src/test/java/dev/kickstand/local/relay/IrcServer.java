package dev.kickstand.local.relay;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.java_websocket.WebSocket;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;

/** Twitch's IRC on loopback, as an anonymous reader meets it. */
final class IrcServer extends WebSocketServer implements AutoCloseable {
  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final Map<WebSocket, List<String>> heard = new ConcurrentHashMap<>();

  IrcServer() {
    super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
    setDaemon(true);
    start();
    started.join();
  }

  URI uri() {
    return URI.create("ws://127.0.0.1:" + getPort());
  }

  /** The open connections that have sent this line. */
  List<WebSocket> whoSent(String line) {
    return heard.entrySet().stream()
        .filter(each -> each.getValue().contains(line))
        .map(Map.Entry::getKey)
        .toList();
  }

  long times(String line) {
    return heard.values().stream().flatMap(List::stream).filter(line::equals).count();
  }

  /** Sends one frame to everyone in a channel. */
  void tell(String channel, String... lines) {
    broadcast(String.join("\r\n", lines) + "\r\n", whoSent("JOIN #" + channel));
  }

  @Override
  public void onStart() {
    started.complete(null);
  }

  @Override
  public void onOpen(WebSocket client, ClientHandshake handshake) {
    heard.put(client, new CopyOnWriteArrayList<>());
  }

  @Override
  public void onMessage(WebSocket client, String frame) {
    List<String> lines = heard.get(client);
    frame.lines().forEach(lines::add);
    if (frame.matches("NICK justinfan\\d+\r\n")
        && lines.get(0).matches("CAP REQ :.*twitch.tv/tags.*")) {
      client.send(":tmi.twitch.tv 001 justinfan :Welcome, GLHF!\r\n");
    }
  }

  @Override
  public void onClose(WebSocket client, int code, String reason, boolean remote) {
    heard.remove(client);
  }

  @Override
  public void onError(WebSocket client, Exception error) {
    started.completeExceptionally(error);
  }

  @Override
  public void close() {
    try {
      stop();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
