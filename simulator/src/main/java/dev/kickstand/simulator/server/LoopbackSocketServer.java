package dev.kickstand.simulator.server;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import org.java_websocket.WebSocket;
import org.java_websocket.server.WebSocketServer;

/** A WebSocket server on a free port of 127.0.0.1. */
public abstract class LoopbackSocketServer extends WebSocketServer implements AutoCloseable {
  private final CompletableFuture<Void> started = new CompletableFuture<>();

  protected LoopbackSocketServer() {
    super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 2);
    setDaemon(true);
    setTcpNoDelay(true);
  }

  public URI address() {
    return URI.create("ws://127.0.0.1:" + getPort() + "/ws");
  }

  /** Returns once it listens. */
  protected final void listen() {
    start();
    started.join();
  }

  @Override
  public void onStart() {
    started.complete(null);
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
