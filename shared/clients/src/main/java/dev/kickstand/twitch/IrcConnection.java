package dev.kickstand.twitch;

import dev.kickstand.api.ApiException;
import dev.kickstand.socket.TextSocket;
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
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection to Twitch's IRC. Its owner makes one call at a time. */
final class IrcConnection {
  private static final Duration PING_AFTER = Duration.ofMinutes(1);
  private static final Duration PONG_WITHIN = Duration.ofSeconds(15);
  private static final Duration JOIN_AGAIN_AFTER = Duration.ofMinutes(5);

  private final Clock clock;
  private final Consumer<TwitchIrcMessage> messages;
  private final TextSocket socket;
  private final Set<String> joined = new HashSet<>();
  private final Map<String, Instant> refusedAt = new ConcurrentHashMap<>();
  private volatile @Nullable Instant pingedAt;

  private IrcConnection(Clock clock, Consumer<TwitchIrcMessage> messages) {
    this.clock = clock;
    this.messages = messages;
    this.socket = new TextSocket(clock, this::receive);
  }

  /**
   * Logs in, anonymously if there is no token, and waits for the welcome.
   *
   * @throws ApiException.NeedsReconnect if Twitch refuses the token
   */
  static IrcConnection open(
      TwitchSocketOptions options,
      String nick,
      @Nullable String token,
      Consumer<TwitchIrcMessage> messages) {
    if (token != null && !token.matches("\\p{Graph}+")) {
      throw new ApiException.Refused(
          "logging in to IRC", 0, "the token is empty, or holds characters that IRC cannot carry");
    }
    IrcConnection connection = new IrcConnection(options.clock(), messages);
    connection.command("CAP REQ :twitch.tv/tags twitch.tv/commands");
    if (token != null) {
      connection.command("PASS oauth:" + token.replaceFirst("^oauth:", ""));
    }
    connection.command("NICK " + nick);
    connection.socket.connect(
        options.httpClient(), options.addressOr(TwitchIrcClient.ADDRESS), "IRC");
    return connection;
  }

  /** Moves towards being in just these channels, for as long as joins are allowed. */
  void follow(Set<String> channels, BooleanSupplier mayJoin) {
    refusedAt.forEach(
        (channel, at) -> {
          if (clock.instant().isAfter(at.plus(JOIN_AGAIN_AFTER)) && refusedAt.remove(channel, at)) {
            joined.remove(channel);
          }
        });
    for (String channel : List.copyOf(joined)) {
      if (!channels.contains(channel) && joined.remove(channel)) {
        command("PART #" + channel);
      }
    }
    for (String channel : channels) {
      if (!joined.contains(channel) && mayJoin.getAsBoolean()) {
        joined.add(channel);
        command("JOIN #" + channel);
      }
    }
  }

  boolean hasJoined(String channel) {
    return joined.contains(channel);
  }

  /** Why it must be replaced, if it must. It pings a silent server, as after the machine slept. */
  Optional<String> check() {
    Instant now = clock.instant();
    Instant pinged = pingedAt;
    if (pinged == null && now.isAfter(socket.receivedAt().plus(PING_AFTER))) {
      pingedAt = now;
      command("PING :kickstand");
    } else if (pinged != null && now.isAfter(pinged.plus(PONG_WITHIN))) {
      socket.fail("it did not answer a PING");
    }
    return socket.failure();
  }

  CompletableFuture<?> send(String line) {
    return socket.send(line + "\r\n");
  }

  void close() {
    socket.close();
  }

  /** If it cannot be written, {@link #check} finds the connection broken. */
  private void command(String line) {
    Future<?> unused = send(line);
  }

  private void receive(String lines) {
    pingedAt = null;
    lines.lines().flatMap(line -> TwitchIrcMessage.parse(line).stream()).forEach(this::handle);
  }

  private void handle(TwitchIrcMessage message) {
    if (message.refusesChannel()) {
      refusedAt.put(message.channel(), clock.instant());
    } else if (message.command().equals("NOTICE") && message.channel().isEmpty()) {
      // Before the welcome, Twitch sends one only to refuse a login.
      socket.refused(
          new ApiException.NeedsReconnect(
              "logging in to IRC", 0, "the token was refused; it needs chat:read"));
    }
    switch (message.command()) {
      case "001" -> socket.welcomed();
      case "PING" -> command("PONG :" + message.text());
      case "RECONNECT" -> socket.fail("Twitch asked for a new connection");
      case "PONG" -> {}
      default -> messages.accept(message);
    }
  }
}
