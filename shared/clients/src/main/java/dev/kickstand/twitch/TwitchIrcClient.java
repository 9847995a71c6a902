package dev.kickstand.twitch;

import static java.util.Objects.requireNonNull;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.http.Limits;
import dev.kickstand.socket.SocketSupervisor;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes Twitch's chat over IRC on a WebSocket. After a loss it connects and joins again.
 * Thread-safe. It keeps the JVM alive until it is closed.
 *
 * @see <a href="https://dev.twitch.tv/docs/chat/irc/">Twitch's guide</a>
 */
public final class TwitchIrcClient implements AutoCloseable {
  public static final URI ADDRESS = URI.create("wss://irc-ws.chat.twitch.tv:443");

  /** Twitch allows 20 in ten seconds, and the eleventh is a margin. */
  private static final Duration JOIN_WINDOW = Duration.ofSeconds(11);

  private static final int JOIN_LIMIT = 20;

  /** A connection that Twitch is about to close still brings lines while its successor joins. */
  private static final Duration OVERLAP = Duration.ofSeconds(30);

  private final String nick;
  private final @Nullable TokenSource tokens;
  private final Listener listener;
  private final TwitchSocketOptions options;
  private final SocketSupervisor supervisor;
  private final IrcSendQueue queue = new IrcSendQueue();
  private final RateWindow joins = new RateWindow(JOIN_WINDOW);
  private final Set<String> channels = new LinkedHashSet<>();
  private final Map<IrcConnection, Instant> closingAt = new HashMap<>();
  private @Nullable IrcConnection connection;

  /** Messages come in order on one thread, and one with an id only once. */
  @FunctionalInterface
  public interface Listener {
    /** A chat line. Twitch does not echo a connection's own. */
    void onChat(TwitchIrcClient client, TwitchIrcMessage message);

    /**
     * Anything else, such as a {@code USERNOTICE}, or the {@code NOTICE} that a line was dropped.
     */
    default void onOther(TwitchIrcClient client, TwitchIrcMessage message) {}

    /**
     * The connection was lost, or a try at a new one failed. Called on the thread that connects.
     */
    default void onDisconnect(String reason) {}
  }

  private TwitchIrcClient(
      String nick, @Nullable TokenSource tokens, Listener listener, TwitchSocketOptions options) {
    this.nick = nick;
    this.tokens = tokens;
    this.listener = listener;
    this.options = options;
    this.supervisor = new SocketSupervisor("IRC", options.clock());
  }

  /**
   * Logs in with a user's token, which needs {@code chat:read}, and {@code chat:edit} to send. The
   * source is asked at each connection, and its {@code replace} once after a refusal.
   *
   * @throws ApiException.NeedsReconnect if Twitch refuses the token
   * @throws ApiException.TryLater if Twitch sends no welcome
   */
  public static TwitchIrcClient connect(String login, TokenSource tokens, Listener listener) {
    return connect(login, tokens, listener, TwitchSocketOptions.DEFAULTS);
  }

  public static TwitchIrcClient connect(
      String login, TokenSource tokens, Listener listener, TwitchSocketOptions options) {
    return new TwitchIrcClient(login(login), requireNonNull(tokens, "tokens"), listener, options)
        .start();
  }

  /** Logs in without an account, to read only. */
  public static TwitchIrcClient connectAnonymously(Listener listener) {
    return connectAnonymously(listener, TwitchSocketOptions.DEFAULTS);
  }

  public static TwitchIrcClient connectAnonymously(Listener listener, TwitchSocketOptions options) {
    String nick = "justinfan" + ThreadLocalRandom.current().nextInt(10_000, 100_000);
    return new TwitchIrcClient(nick, null, listener, options).start();
  }

  /** Joins a channel by its login, as soon as Twitch's limit on joins allows. */
  public synchronized void join(String channel) {
    requireOpen();
    channels.add(login(channel));
    flush();
  }

  /** Leaves a channel. Messages that still wait for it fail. */
  public synchronized void part(String channel) {
    channels.remove(login(channel));
    queue.discard(login(channel), "the channel was left first");
    flush();
  }

  /** The channels that it is in or is joining. */
  public synchronized Set<String> channels() {
    return Set.copyOf(channels);
  }

  /**
   * Sends to a joined channel as soon as Twitch's limits allow. The text stays one line of text: a
   * line break becomes a space, and a leading {@code /} or {@code .} starts no command.
   *
   * @return completes when the line is written, or fails with an {@link ApiException}. Twitch sends
   *     no receipt
   * @throws IllegalArgumentException if the text is blank, or over {@link TwitchChat#MAX_LENGTH}
   * @throws ApiException.TryLater if 100 messages are waiting
   */
  public CompletableFuture<Void> send(String channel, String text) {
    return enqueue("", login(channel), text);
  }

  /** Like {@link #send}, as a reply to a chat line. */
  public CompletableFuture<Void> reply(TwitchIrcMessage parent, String text) {
    String id = Limits.id("the id of the message to reply to", parent.tag("id"));
    return enqueue("@reply-parent-msg-id=" + id + " ", login(parent.channel()), text);
  }

  /** Messages that still wait fail. What has already arrived is still delivered. */
  @Override
  public synchronized void close() {
    supervisor.close();
    channels.forEach(channel -> queue.discard(channel, "the client was closed first"));
    closingAt.keySet().forEach(IrcConnection::close);
    Optional.ofNullable(connection).ifPresent(IrcConnection::close);
    connection = null;
  }

  private TwitchIrcClient start() {
    supervisor.start(
        new SocketSupervisor.Client(() -> use(logIn()), this::check, listener::onDisconnect));
    return this;
  }

  private IrcConnection logIn() {
    if (tokens == null) {
      return IrcConnection.open(options, nick, null, this::receive);
    }
    String token = tokens.token();
    try {
      return IrcConnection.open(options, nick, token, this::receive);
    } catch (ApiException.NeedsReconnect refused) {
      String fresh = tokens.replace(token);
      if (fresh.equals(token)) {
        throw refused;
      }
      return IrcConnection.open(options, nick, fresh, this::receive);
    }
  }

  private synchronized void use(IrcConnection opened) {
    if (supervisor.isClosed()) {
      opened.close();
    } else {
      connection = opened;
      flush();
    }
  }

  private synchronized Optional<String> check() {
    Instant now = options.clock().instant();
    for (IrcConnection old : List.copyOf(closingAt.keySet())) {
      if (now.isAfter(closingAt.getOrDefault(old, now))) {
        closingAt.remove(old);
        old.close();
      }
    }
    Optional<String> failure = connection == null ? Optional.empty() : connection.check();
    if (failure.isPresent()) {
      closingAt.put(connection, now.plus(OVERLAP));
      connection = null;
    }
    flush();
    return failure;
  }

  private synchronized CompletableFuture<Void> enqueue(String tags, String channel, String text) {
    requireOpen();
    if (tokens == null) {
      throw new IllegalStateException("an anonymous client cannot send");
    }
    if (!channels.contains(channel)) {
      throw new IllegalStateException("join " + channel + " before sending to it");
    }
    String line =
        TwitchChat.checked(TwitchChat.withoutCommand(text.replaceAll("\\p{Cntrl}+", " ")));
    CompletableFuture<Void> written =
        queue.add(channel, tags + "PRIVMSG #" + channel + " :" + line);
    flush();
    return written;
  }

  /** Nothing is written to a connection that is known to be lost. It waits for the next. */
  private void flush() {
    if (connection != null && connection.check().isEmpty()) {
      Instant now = options.clock().instant();
      connection.follow(channels, () -> joins.tryAdd(now, JOIN_LIMIT));
      queue.flush(connection, now);
    }
  }

  private void receive(TwitchIrcMessage message) {
    if (message.command().equals("USERSTATE")) {
      queue.update(message);
    }
    if (message.command().equals("PRIVMSG")) {
      supervisor.deliver(message.tag("id"), () -> listener.onChat(this, message));
    } else {
      // A USERSTATE carries the id of the line that was sent, and is not that line.
      String id = message.command().equals("USERNOTICE") ? message.tag("id") : "";
      supervisor.deliver(id, () -> listener.onOther(this, message));
    }
  }

  private void requireOpen() {
    if (supervisor.isClosed()) {
      throw new IllegalStateException("the client is closed");
    }
  }

  /** Any other character could start a second parameter or command. */
  private static String login(String name) {
    if (!name.matches("#?\\w{1,25}")) {
      throw new IllegalArgumentException("a login is 1 to 25 ASCII letters, digits or '_'");
    }
    return name.replace("#", "").toLowerCase(Locale.ROOT);
  }
}
