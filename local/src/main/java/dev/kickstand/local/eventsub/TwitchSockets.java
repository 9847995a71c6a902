package dev.kickstand.local.eventsub;

import static java.util.Objects.requireNonNull;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.config.Config;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.local.socket.SocketOrigin;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Connector;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.simulator.server.Daemons;
import dev.kickstand.socket.SocketSupervisor;
import dev.kickstand.twitch.TwitchEventSubClient;
import dev.kickstand.twitch.TwitchSocketOptions;
import dev.kickstand.twitch.connector.NotificationMapper;
import dev.kickstand.twitch.connector.TwitchConnector;
import dev.kickstand.work.JobReport;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a session for each Twitch channel, since a session serves one user's token, and queues what
 * arrives. The reconciler still decides what is subscribed to, through {@link #connector}.
 */
public final class TwitchSockets implements AutoCloseable {
  public static final String SETTING = "TWITCH_EVENTSUB_URL";

  private final TwitchSocketOptions options;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(3, Daemons.named("eventsub"));
  private final Map<ChannelId, TwitchEventSubClient> sessions = new ConcurrentHashMap<>();
  private final Map<ChannelId, Integer> failures = new ConcurrentHashMap<>();
  private final Set<ChannelId> awaitingRepair = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Destination destination;

  /**
   * The stack that gets the sockets' events.
   *
   * @param repairer makes one for each repair, with a deadline of its own
   */
  public record Destination(EventQueue events, Supplier<SubscriptionRepairer> repairer, Log log) {}

  public TwitchSockets(URI address) {
    options = TwitchSocketOptions.DEFAULTS.address(address);
  }

  /**
   * Where to connect, or absent if these settings call for webhooks. A stand-in for Helix knows
   * nothing of Twitch's real sockets, so it gets webhooks unless it names a socket of its own.
   */
  public static Optional<URI> address(Config settings) {
    Optional<URI> origin = SocketOrigin.of(settings, SETTING, TwitchEventSubClient.ADDRESS);
    return settings.find("PUBLIC_URL").isPresent() || !new TwitchConnector().isOn(settings)
        ? Optional.empty()
        : origin.map(found -> found.resolve("/ws"));
  }

  /** Twitch's connector, with its subscriptions on these sockets. */
  public Connector connector() {
    return new TwitchConnector(context -> new SocketSubscriptions(this, context));
  }

  /** Starts queuing events in a stack, which must have been made with {@link #connector}. */
  public void deliverTo(Destination destination) {
    this.destination = destination;
  }

  @Override
  public void close() {
    threads.shutdownNow();
    channels().forEach(this::close);
  }

  Set<ChannelId> channels() {
    return Set.copyOf(sessions.keySet());
  }

  Optional<TwitchEventSubClient> find(ChannelId channel) {
    return Optional.ofNullable(sessions.get(channel));
  }

  TwitchEventSubClient open(ChannelId channel) {
    try {
      return sessions.computeIfAbsent(
          channel, id -> TwitchEventSubClient.connect(new ChannelListener(channel), options));
    } catch (ApiException e) {
      scheduleRepair(channel);
      throw e;
    }
  }

  void close(ChannelId channel) {
    Optional.ofNullable(sessions.remove(channel)).ifPresent(TwitchEventSubClient::close);
  }

  /** At once the first time, and then ever later until an event has come through. */
  private void scheduleRepair(ChannelId channel) {
    if (!threads.isShutdown() && awaitingRepair.add(channel)) {
      Duration delay = SocketSupervisor.retryDelay(failures.merge(channel, 1, Integer::sum) - 1);
      Future<?> unused =
          threads.schedule(() -> repair(channel), delay.toSeconds(), TimeUnit.SECONDS);
    }
  }

  private void repair(ChannelId channel) {
    awaitingRepair.remove(channel);
    try {
      destination().repairer().get().fix(channel, new JobReport());
    } catch (RuntimeException e) {
      destination().log().with("channel", channel).warn("could not subscribe again yet", e);
      scheduleRepair(channel);
    }
  }

  private void store(TwitchEventSubClient.Message message) {
    try {
      VerifiedEvent event =
          NotificationMapper.of(message.id(), message.sentAt(), message.payload());
      destination().events().store(Envelope.of(event));
      destination()
          .log()
          .with("eventId", event.eventId())
          .with("channel", event.channel())
          .with("type", event.topic().type())
          .info("stored from the socket");
      Optional.ofNullable(event.channel()).ifPresent(failures::remove);
    } catch (RuntimeException e) {
      destination().log().error("an event from the socket could not be stored", e);
    }
  }

  private Destination destination() {
    return requireNonNull(destination, "deliverTo comes first");
  }

  /**
   * The reconciler subscribes, so a lost session is left to it and not to the client to replace.
   */
  private final class ChannelListener implements TwitchEventSubClient.Listener {
    private final ChannelId channel;

    ChannelListener(ChannelId channel) {
      this.channel = channel;
    }

    @Override
    public void onSession(String sessionId) {}

    @Override
    public void onNotification(TwitchEventSubClient.Message message) {
      store(message);
    }

    @Override
    public void onRevocation(TwitchEventSubClient.Message message) {
      store(message);
    }

    @Override
    public void onDisconnect(String reason) {
      close(channel);
      destination()
          .log()
          .with("channel", channel)
          .warn("lost the EventSub socket, and events until it is back: " + reason);
      scheduleRepair(channel);
    }
  }
}
