package dev.kickstand.local.irc;

import dev.kickstand.api.ApiException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One read-only connection to Twitch's IRC. It logs in anonymously, so it carries no token. */
final class IrcLink implements WebSocket.Listener {
  private static final Duration LONGEST_WELCOME = Duration.ofSeconds(8);
  private static final Duration PING_AFTER = Duration.ofMinutes(1);
  private static final Duration PONG_WITHIN = Duration.ofSeconds(15);

  /** Twitch allows 20 in ten seconds. */
  private static final int JOINS_AT_ONCE = 3;

  private final Consumer<IrcLine> listener;
  private final Clock clock;
  private final StringBuilder frame = new StringBuilder();
  private final Set<String> joined = new HashSet<>();
  private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
  private final CompletableFuture<Void> welcome = new CompletableFuture<>();
  private CompletableFuture<WebSocket> sending = opened;
  private volatile @Nullable String ended;
  private volatile @Nullable Instant pingedAt;
  private volatile Instant heardAt;

  private IrcLink(Consumer<IrcLine> listener, Clock clock) {
    this.listener = listener;
    this.clock = clock;
    this.heardAt = clock.instant();
  }

  /**
   * Connects, and waits for the welcome.
   *
   * @throws ApiException.TryLater if none comes
   */
  static IrcLink open(HttpClient http, URI address, Clock clock, Consumer<IrcLine> listener) {
    IrcLink link = new IrcLink(listener, clock);
    link.send("CAP REQ :twitch.tv/tags twitch.tv/commands");
    link.send("NICK justinfan" + ThreadLocalRandom.current().nextInt(10_000, 100_000));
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
          "connecting to IRC", 0, "no welcome from " + address.getAuthority());
    }
  }

  /** Moves a few joins towards being in just these channels. Returns whether it is there. */
  boolean follow(Set<String> logins) {
    for (String login : List.copyOf(joined)) {
      if (!logins.contains(login) && joined.remove(login)) {
        send("PART #" + login);
      }
    }
    for (String login :
        logins.stream().filter(each -> !joined.contains(each)).limit(JOINS_AT_ONCE).toList()) {
      joined.add(login);
      send("JOIN #" + login);
    }
    return joined.equals(logins);
  }

  /** Why it must be replaced, if it must. It pings a silent server, as after the machine slept. */
  Optional<String> check() {
    Instant now = clock.instant();
    Instant pinged = pingedAt;
    if (pinged == null && now.isAfter(heardAt.plus(PING_AFTER))) {
      pingedAt = now;
      send("PING :kickstand");
    } else if (pinged != null && now.isAfter(pinged.plus(PONG_WITHIN))) {
      end("it did not answer a PING");
    }
    return Optional.ofNullable(ended);
  }

  void drop() {
    Future<?> unused = opened.thenAccept(WebSocket::abort);
  }

  @Override
  public void onOpen(WebSocket socket) {
    opened.complete(socket);
    socket.request(1);
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    heardAt = clock.instant();
    pingedAt = null;
    frame.append(part);
    if (last) {
      frame.toString().lines().flatMap(line -> IrcLine.parse(line).stream()).forEach(this::hear);
      frame.setLength(0);
    }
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

  private void hear(IrcLine line) {
    switch (line.command()) {
      case "001" -> welcome.complete(null);
      case "PING" -> send("PONG :" + line.text());
      case "RECONNECT" -> end("Twitch asked for a new connection");
      default -> listener.accept(line);
    }
  }

  /** The JDK's socket takes one message at a time, so each waits for the one before. */
  private synchronized void send(String line) {
    sending = sending.thenCompose(socket -> socket.sendText(line + "\r\n", true));
  }

  private void end(String why) {
    ended = why;
    welcome.completeExceptionally(new IOException(why));
  }
}
