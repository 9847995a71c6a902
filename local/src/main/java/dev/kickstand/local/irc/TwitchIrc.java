package dev.kickstand.local.irc;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.config.Config;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.http.Transport;
import dev.kickstand.local.socket.SocketOrigin;
import dev.kickstand.log.Log;
import dev.kickstand.relay.IrcRefusals;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.relay.RelayRoutes;
import dev.kickstand.simulator.server.Daemons;
import java.net.URI;
import java.net.http.HttpClient;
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
public final class TwitchIrc implements AutoCloseable {
  public static final String SETTING = "TWITCH_IRC_URL";

  private static final URI TWITCH = URI.create("wss://irc-ws.chat.twitch.tv:443");
  private static final Duration SWEEP_EVERY = Duration.ofSeconds(2);
  private static final Duration LONGEST_REST = Duration.ofMinutes(1);

  private final URI address;
  private final Supplier<RelayRoutes> routes;
  private final Optional<RelayIntake> intake;
  private final IrcRefusals refusals;
  private final Clock clock;
  private final Log log;
  private final Lazy<HttpClient> http = new Lazy<>(Transport::newClient);
  private final ScheduledExecutorService sweeper =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("irc"));
  private volatile Map<ChannelRecord, List<RelayRoute>> sources = Map.of();
  private @Nullable IrcConnection link;

  /** A link that Twitch is about to close still brings lines, until its successor has joined. */
  private @Nullable IrcConnection retiring;

  private int failures;
  private Instant restUntil = Instant.EPOCH;

  /** The routes are asked for at each sweep, since they remember the grants that they have read. */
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
    return SocketOrigin.of(settings, SETTING, TWITCH);
  }

  public TwitchIrc start() {
    Future<?> unused =
        sweeper.scheduleWithFixedDelay(
            this::sweep, 0, SWEEP_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    return this;
  }

  @Override
  public void close() {
    sweeper.shutdownNow();
    hangUp();
  }

  private synchronized void sweep() {
    try {
      sources = routes.get().outOfStrangers();
      Set<String> logins =
          sources.keySet().stream().map(source -> source.owner().login()).collect(toSet());
      if (logins.isEmpty()) {
        hangUp();
      } else if (!clock.instant().isBefore(restUntil)) {
        keepJoined(logins);
      }
    } catch (RuntimeException e) {
      restUntil =
          clock
              .instant()
              .plusSeconds(Math.min(1L << Math.min(failures++, 6), LONGEST_REST.toSeconds()));
      log.warn("cannot read Twitch's IRC for now", e);
    }
  }

  private void keepJoined(Set<String> logins) {
    Optional<String> failure = link == null ? Optional.empty() : link.check();
    if (failure.isPresent()) {
      log.warn("connecting to IRC again, and lines may be missed until then: " + failure.get());
      retire(link);
      link = null;
    }
    if (link == null) {
      link = IrcConnection.open(http.get(), address, clock, this::hear);
      link.follow(logins);
    } else if (link.follow(logins)) {
      failures = 0;
      retire(null);
    }
  }

  private void retire(@Nullable IrcConnection next) {
    Optional.ofNullable(retiring).ifPresent(IrcConnection::drop);
    retiring = next;
  }

  private synchronized void hangUp() {
    retire(link);
    retire(null);
    link = null;
  }

  /** A line that comes over two links is queued once, by its id. */
  private void hear(IrcLine line) {
    if (line.command().equals("NOTICE")) {
      log.with("notice", line.params()).warn("a notice from Twitch's IRC");
      if (line.refusesChannel()) {
        note(line, channel -> refusals.note(channel, line.tag("msg-id") + ": " + line.text()));
      }
    } else if (line.command().equals("ROOMSTATE")) {
      note(line, refusals::clear);
    } else if (line.command().equals("PRIVMSG")) {
      sources.forEach(
          (source, routes) -> {
            if (source.id().userId().equals(line.tag("room-id"))) {
              relay(line.asChat(source.id(), clock.instant()), routes);
            }
          });
    }
  }

  private void note(IrcLine line, Consumer<ChannelId> change) {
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
