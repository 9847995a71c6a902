package dev.kickstand.local.irc;

import dev.kickstand.api.ApiException;
import dev.kickstand.local.socket.TextSocket;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One read-only connection to Twitch's IRC. It logs in anonymously, so it carries no token. */
final class IrcConnection {
  private static final Duration PING_AFTER = Duration.ofMinutes(1);
  private static final Duration PONG_WITHIN = Duration.ofSeconds(15);

  /** Twitch allows 20 in ten seconds. */
  private static final int JOINS_AT_ONCE = 3;

  private static final Duration JOIN_AGAIN_AFTER = Duration.ofMinutes(5);

  private final Consumer<IrcLine> listener;
  private final Clock clock;
  private final TextSocket socket = new TextSocket(this::hear, this::end);
  private final Set<String> joined = new HashSet<>();
  private final Map<String, Instant> refusedAt = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> welcome = new CompletableFuture<>();
  private volatile @Nullable String ended;
  private volatile @Nullable Instant pingedAt;
  private volatile Instant heardAt;

  private IrcConnection(Consumer<IrcLine> listener, Clock clock) {
    this.listener = listener;
    this.clock = clock;
    this.heardAt = clock.instant();
  }

  /**
   * Connects, and waits for the welcome.
   *
   * @throws ApiException.TryLater if none comes
   */
  static IrcConnection open(HttpClient http, URI address, Clock clock, Consumer<IrcLine> listener) {
    IrcConnection link = new IrcConnection(listener, clock);
    link.send("CAP REQ :twitch.tv/tags twitch.tv/commands");
    link.send("NICK justinfan" + ThreadLocalRandom.current().nextInt(10_000, 100_000));
    link.socket.connect(http, address, "IRC", link.welcome);
    return link;
  }

  /** Moves a few joins towards being in just these channels. Returns whether it is there. */
  boolean follow(Set<String> logins) {
    refusedAt.forEach(
        (login, at) -> {
          if (clock.instant().isAfter(at.plus(JOIN_AGAIN_AFTER)) && refusedAt.remove(login, at)) {
            joined.remove(login);
          }
        });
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
    socket.drop();
  }

  private void hear(String lines) {
    heardAt = clock.instant();
    pingedAt = null;
    lines.lines().flatMap(line -> IrcLine.parse(line).stream()).forEach(this::obey);
  }

  private void obey(IrcLine line) {
    if (line.refusesChannel()) {
      refusedAt.put(line.channel(), clock.instant());
    }
    switch (line.command()) {
      case "001" -> welcome.complete(null);
      case "PING" -> send("PONG :" + line.text());
      case "RECONNECT" -> end("Twitch asked for a new connection");
      default -> listener.accept(line);
    }
  }

  private void send(String line) {
    socket.send(line + "\r\n");
  }

  private void end(String why) {
    ended = why;
    welcome.completeExceptionally(new IOException(why));
  }
}
