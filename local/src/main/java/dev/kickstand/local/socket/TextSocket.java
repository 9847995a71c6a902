package dev.kickstand.local.socket;

import dev.kickstand.api.ApiException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A WebSocket that carries whole text messages. */
public final class TextSocket implements WebSocket.Listener {
  private static final Duration LONGEST_WELCOME = Duration.ofSeconds(8);

  private final Consumer<String> messages;
  private final Consumer<String> ending;
  private final StringBuilder message = new StringBuilder();
  private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
  private CompletableFuture<WebSocket> sending = opened;

  /** The first is given each message in order, and the second why the connection has ended. */
  public TextSocket(Consumer<String> messages, Consumer<String> ending) {
    this.messages = messages;
    this.ending = ending;
  }

  /**
   * Connects, and waits until the owner has heard the server's welcome.
   *
   * @throws ApiException.TryLater if none comes
   */
  public void connect(HttpClient http, URI address, String service, CompletableFuture<?> welcome) {
    try {
      http.newWebSocketBuilder()
          .connectTimeout(LONGEST_WELCOME)
          .buildAsync(address, this)
          .thenCompose(socket -> welcome)
          .get(LONGEST_WELCOME.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      drop();
      throw new ApiException.TryLater(
          "connecting to " + service, 0, "no welcome from " + address.getAuthority());
    }
  }

  /** The JDK's socket takes one message at a time, so each waits for the one before. */
  public synchronized void send(String text) {
    sending = sending.thenCompose(socket -> socket.sendText(text, true));
  }

  /** Says goodbye, and still passes on what is already on its way. */
  public synchronized void close() {
    sending = sending.thenCompose(socket -> socket.sendClose(WebSocket.NORMAL_CLOSURE, ""));
  }

  /** Hangs up now, or as soon as the connection is made. */
  public void drop() {
    Future<?> unused = opened.thenAccept(WebSocket::abort);
  }

  @Override
  public void onOpen(WebSocket socket) {
    opened.complete(socket);
    socket.request(1);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      messages.accept(message.toString());
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    ending.accept("it was closed with code " + code);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    ending.accept("the connection broke");
  }
}
