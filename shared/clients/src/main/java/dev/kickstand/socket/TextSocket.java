package dev.kickstand.socket;

import dev.kickstand.api.ApiException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A WebSocket that carries whole text messages, to a server that starts with a welcome. */
public final class TextSocket implements WebSocket.Listener {
  private static final Duration WELCOME_TIMEOUT = Duration.ofSeconds(8);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

  private final Clock clock;
  private final Consumer<String> messages;
  private final StringBuilder message = new StringBuilder();
  private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
  private final CompletableFuture<Void> welcome = new CompletableFuture<>();
  private final CompletableFuture<String> failure = new CompletableFuture<>();
  private CompletableFuture<WebSocket> sending = opened;
  private volatile Instant receivedAt;

  /** The consumer gets each message in order, on a thread that it must not block. */
  public TextSocket(Clock clock, Consumer<String> messages) {
    this.clock = clock;
    this.messages = messages;
    this.receivedAt = clock.instant();
  }

  /**
   * Connects, and waits for {@link #welcomed}.
   *
   * @throws ApiException the one given to {@link #refused}, or {@code TryLater} if neither is
   *     called
   */
  public void connect(HttpClient http, URI address, String service) {
    try {
      http.newWebSocketBuilder()
          .connectTimeout(WELCOME_TIMEOUT)
          .buildAsync(address, this)
          .thenCompose(socket -> welcome)
          .get(WELCOME_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      abort();
      throw e.getCause() instanceof ApiException refusal
          ? refusal
          : new ApiException.TryLater(
              "connecting to " + service, 0, "no welcome from " + address.getHost());
    }
  }

  public void welcomed() {
    welcome.complete(null);
  }

  /** Does nothing after the welcome. */
  public void refused(ApiException refusal) {
    welcome.completeExceptionally(refusal);
  }

  /** Marks the connection as one to replace. The first reason is kept. */
  public void fail(String reason) {
    failure.complete(reason);
    welcome.completeExceptionally(new IOException(reason));
  }

  public Optional<String> failure() {
    return failure.isDone() ? Optional.of(failure.join()) : Optional.empty();
  }

  public Instant receivedAt() {
    return receivedAt;
  }

  /** The JDK's socket takes one message at a time, so each waits for the one before. */
  public synchronized CompletableFuture<?> send(String text) {
    sending = sending.thenCompose(socket -> socket.sendText(text, true));
    return sending;
  }

  /** Closes after what has been sent, and still passes on what is already on its way. */
  public synchronized void close() {
    sending = sending.thenCompose(socket -> socket.sendClose(WebSocket.NORMAL_CLOSURE, ""));
    CompletableFuture.delayedExecutor(CLOSE_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)
        .execute(this::abort);
  }

  /** Disconnects now, or as soon as the connection is made. */
  public void abort() {
    Future<?> unused = opened.thenAccept(WebSocket::abort);
  }

  @Override
  public void onOpen(WebSocket socket) {
    opened.complete(socket);
    socket.request(Long.MAX_VALUE);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    receivedAt = clock.instant();
    message.append(part);
    if (last) {
      messages.accept(message.toString());
      message.setLength(0);
    }
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    fail("it was closed with code " + code);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    fail("the connection broke");
  }
}
