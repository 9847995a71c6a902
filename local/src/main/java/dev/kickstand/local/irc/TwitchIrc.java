package dev.kickstand.local.irc;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.config.Config;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Origin;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.local.socket.SocketOrigin;
import dev.kickstand.log.Log;
import dev.kickstand.relay.IrcRefusals;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.relay.RelayRoutes;
import dev.kickstand.simulator.server.Daemons;
import dev.kickstand.socket.SocketSupervisor;
import dev.kickstand.twitch.TwitchIrcClient;
import dev.kickstand.twitch.TwitchIrcMessage;
import dev.kickstand.twitch.TwitchSocketOptions;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one IRC connection in the channels that are relayed but have not connected, and relays what
 * it hears. With no such channel it holds no connection.
 */
public final class TwitchIrc implements TwitchIrcClient.Listener, AutoCloseable {
  public static final String SETTING = "TWITCH_IRC_URL";

  private static final Duration SYNC_EVERY = Duration.ofSeconds(2);

  private final URI address;
  private final Supplier<RelayRoutes> routes;
  private final Optional<RelayIntake> intake;
  private final IrcRefusals refusals;
  private final Clock clock;
  private final Log log;

  private final ScheduledExecutorService scheduler =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("irc"));
  private volatile Map<ChannelRecord, List<RelayRoute>> sources = Map.of();
  private @Nullable TwitchIrcClient client;
  private int failures;
  private Instant retryAt = Instant.EPOCH;

  /** The routes are asked for at each sync, since they remember the grants that they have read. */
  public TwitchIrc(
      URI address,
      Supplier<RelayRoutes> routes,
      Optional<RelayIntake> intake,
      IrcRefusals refusals,
      Clock clock,
      Log log) {
    this.address = address;
    this.routes = routes;
    this.intake = intake;
    this.refusals = refusals;
    this.clock = clock;
    this.log = log;
  }

  /** Where to connect, or absent if IRC is off. */
  public static Optional<URI> address(Config settings) {
    return SocketOrigin.of(settings, SETTING, TwitchIrcClient.ADDRESS);
  }

  public TwitchIrc start() {
    Future<?> unused =
        scheduler.scheduleWithFixedDelay(
            this::syncChannels, 0, SYNC_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    return this;
  }

  @Override
  public void close() {
    scheduler.shutdownNow();
    disconnect();
  }

  private synchronized void syncChannels() {
    try {
      sources = routes.get().outOfUnconnected();
      Set<String> logins =
          sources.keySet().stream().map(source -> source.owner().login()).collect(toSet());
      if (logins.isEmpty()) {
        disconnect();
      } else if (!clock.instant().isBefore(retryAt)) {
        keepJoined(logins);
        failures = 0;
      }
    } catch (RuntimeException e) {
      retryAt = clock.instant().plus(SocketSupervisor.retryDelay(++failures));
      log.warn("cannot read Twitch's IRC for now", e);
    }
  }

  private void keepJoined(Set<String> logins) {
    if (client == null) {
      client =
          TwitchIrcClient.connectAnonymously(
              this, TwitchSocketOptions.DEFAULTS.address(address).clock(clock));
    }
    client.channels().stream().filter(login -> !logins.contains(login)).forEach(client::part);
    logins.forEach(client::join);
  }

  private synchronized void disconnect() {
    Optional.ofNullable(client).ifPresent(TwitchIrcClient::close);
    client = null;
  }

  @Override
  public void onChat(TwitchIrcClient from, TwitchIrcMessage line) {
    sources.forEach(
        (source, routes) -> {
          if (source.id().userId().equals(line.tag("room-id"))) {
            relay(asChat(line, source.id()), routes);
          }
        });
  }

  @Override
  public void onOther(TwitchIrcClient from, TwitchIrcMessage line) {
    if (line.command().equals("NOTICE")) {
      log.with("notice", line.params()).warn("a notice from Twitch's IRC");
      if (line.refusesChannel()) {
        updateRefusals(
            line, channel -> refusals.note(channel, line.tag("msg-id") + ": " + line.text()));
      }
    } else if (line.command().equals("ROOMSTATE")) {
      updateRefusals(line, refusals::clear);
    }
  }

  @Override
  public void onDisconnect(String reason) {
    log.warn("connecting to IRC again, and lines may be missed until then: " + reason);
  }

  /** As the event that a webhook would have brought. Emotes are names already. */
  private ChatMessage asChat(TwitchIrcMessage line, ChannelId channel) {
    String id = line.tag("id").isEmpty() ? Ids.shortRandom() : line.tag("id");
    String sent = line.tag("tmi-sent-ts");
    Instant at =
        sent.matches("\\d{1,15}") ? Instant.ofEpochMilli(Long.parseLong(sent)) : clock.instant();
    ChatMessage.Parent parent =
        new ChatMessage.Parent(
            line.tag("reply-parent-msg-id"),
            new User(
                line.tag("reply-parent-user-id"),
                line.tag("reply-parent-user-login"),
                line.tag("reply-parent-display-name")));
    String sourceRoom = line.tag("source-room-id");
    return new ChatMessage(
        new Origin(id, channel, at, line.command(), "{}"),
        id,
        new User(line.tag("user-id"), line.nick(), line.tag("display-name")),
        Role.VIEWER,
        Set.of(),
        List.of(new ChatMessage.Text(line.text())),
        parent.messageId().isEmpty() ? null : parent,
        !sourceRoom.isEmpty() && !sourceRoom.equals(channel.userId()));
  }

  private void updateRefusals(TwitchIrcMessage line, Consumer<ChannelId> change) {
    try {
      sources.keySet().stream()
          .filter(source -> source.owner().login().equals(line.channel()))
          .forEach(source -> change.accept(source.id()));
    } catch (RuntimeException e) {
      log.warn("what IRC said of a channel was not stored", e);
    }
  }

  private void relay(ChatMessage line, List<RelayRoute> routes) {
    try {
      intake.ifPresent(open -> routes.forEach(route -> open.offer(line, route)));
    } catch (RuntimeException e) {
      log.with("channel", line.channel()).error("a line from IRC could not be queued", e);
    }
  }
}
