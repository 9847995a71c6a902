package dev.kickstand.stack;

import static dev.kickstand.stack.Resource.CHANNELS_TABLE;
import static dev.kickstand.stack.Resource.DEDUPE_TABLE;
import static dev.kickstand.stack.Resource.EVENTS_QUEUE;
import static dev.kickstand.stack.Resource.OUTBOX_QUEUE;
import static dev.kickstand.stack.Resource.PARKED_QUEUE;
import static dev.kickstand.stack.Resource.TOKENS_TABLE;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.History;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.grant.AppTokens;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.grant.Grants;
import dev.kickstand.grant.Refresher;
import dev.kickstand.grant.TokenRenewer;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.ingest.LateVerification;
import dev.kickstand.ingest.TimeWindow;
import dev.kickstand.ingest.UnverifiedDeliveries;
import dev.kickstand.ingest.Webhook;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.oauth.CallbackEndpoint;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.oauth.PendingSignIns;
import dev.kickstand.outbox.ChatRateLimiter;
import dev.kickstand.outbox.DroppedLineCounter;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.outbox.OwnLineStore;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import dev.kickstand.process.StoredMemory;
import dev.kickstand.reconcile.Reconciler;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.reconcile.WatchList;
import dev.kickstand.relay.Relays;
import dev.kickstand.tick.TickRequests;
import dev.kickstand.tick.Ticker;
import dev.kickstand.work.JobLease;
import dev.kickstand.work.Workers;
import java.net.URI;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Builds the services of one invocation. Building reads nothing, so unused parts cost nothing. */
public final class Services {
  private final Stack stack;
  private final Deadline deadline;
  private final Log log;
  private final Clock clock;
  private final Platforms platforms;
  private final Lazy<Grants> grants = new Lazy<>(() -> new Grants(grantStore(), renewal()));
  private final Lazy<AppTokens> appTokens = new Lazy<>(this::newAppTokens);

  /** The origin is where a web request was sent, and null for other work. */
  public Services(Stack stack, Deadline deadline, Log log, @Nullable URI requestOrigin) {
    this.stack = stack;
    this.deadline = deadline;
    this.log = log;
    this.clock = stack.clock();
    this.platforms =
        new Platforms(stack.connectors(), new StackConnectorContext(stack, this, requestOrigin));
  }

  public Webhook webhook() {
    return new Webhook(
        platforms, timeWindow(), inbox(), unverifiedDeliveries(), log, stack.metrics());
  }

  public AuthorizeEndpoint authorize(App app) {
    return new AuthorizeEndpoint(app, platforms, accessPolicy(), consents());
  }

  public CallbackEndpoint callback(App app) {
    return new CallbackEndpoint(platforms, consents(), connections(app), log);
  }

  public Refresher refresher() {
    return new Refresher(grantStore(), renewal(), platforms, workers(), deadline, log);
  }

  public Reconciler reconciler(App app) {
    WatchList watchList = new WatchList(accessPolicy(), platforms, channels(), log);
    return new Reconciler(
        platforms,
        channels(),
        watchList,
        repair(app),
        jobLease(),
        workers(),
        deadline,
        stack.metrics(),
        log);
  }

  public Ticker ticker() {
    return new Ticker(
        platforms,
        channels(),
        tickRequests(),
        activity(),
        inbox(),
        new LateVerification(
            unverifiedDeliveries(), platforms, inbox(), workers(), clock, stack.metrics()),
        lastKnownStream(),
        effectQueue(),
        parking(),
        workers(),
        clock,
        deadline,
        log);
  }

  public AccountConnector connections(App app) {
    return new AccountConnector(
        app, platforms, accessPolicy(), grantStore(), channels(), repair(app), log);
  }

  public ChannelDisconnector disconnection(App app) {
    return new ChannelDisconnector(
        platforms, grantStore(), channels(), repair(app), relays()::endAll, workers(), log);
  }

  public SubscriptionRepairer repair(App app) {
    return new SubscriptionRepairer(
        app, platforms, accessPolicy(), channels(), grantStore(), clock, log);
  }

  public Relays relays() {
    return relayServices().relays();
  }

  public RelayServices relayServices() {
    return new RelayServices(this);
  }

  public EffectQueue effectQueue() {
    return new EffectQueue(stack.queue(Resource.EFFECTS_QUEUE), stack.table(DEDUPE_TABLE), clock);
  }

  /** For looking at them. A worker's come from {@link QueueServices}. */
  public Breakers breakers() {
    return new Breakers(stack.table(DEDUPE_TABLE), () -> true, clock, log);
  }

  public EventQueue inbox() {
    return new EventQueue(
        stack.queue(EVENTS_QUEUE), stack.table(DEDUPE_TABLE), clock, log, stack.metrics());
  }

  public UnverifiedDeliveries unverifiedDeliveries() {
    return new UnverifiedDeliveries(stack.table(DEDUPE_TABLE), clock);
  }

  public IgnoredEvents ignoredEvents() {
    return new IgnoredEvents(stack.table(CHANNELS_TABLE));
  }

  public LastKnownStream lastKnownStream() {
    return new LastKnownStream(stack.table(CHANNELS_TABLE));
  }

  public Outbox outbox() {
    return new Outbox(stack.queue(OUTBOX_QUEUE), clock);
  }

  public Parking parking() {
    return new Parking(
        stack.queue(PARKED_QUEUE),
        inbox(),
        stack.table(CHANNELS_TABLE),
        clock,
        stack.metrics(),
        log);
  }

  public Channels channels() {
    return new Channels(stack.table(CHANNELS_TABLE), clock);
  }

  public StoredSettings settings(ChannelRecord channel) {
    return new StoredSettings(
        channel, channels(), stack.table(CHANNELS_TABLE), stack.settingsCache());
  }

  public SpeakerChoice speaker(ChannelRecord channel) {
    return speaker(channel, platforms);
  }

  SpeakerChoice speaker(ChannelRecord channel, Platforms through) {
    ChannelId id = channel.id();
    return new SpeakerChoice(
        id, through.chat(id.platform()), settings(channel), clock, log.with("channel", id));
  }

  public Memory memory(ChannelId channel) {
    return StoredMemory.outsideHandlers(stack.table(CHANNELS_TABLE), channel, clock);
  }

  public ChannelStatistics activity() {
    return new ChannelStatistics(stack.table(CHANNELS_TABLE), clock);
  }

  public History history() {
    return new History(stack.table(CHANNELS_TABLE));
  }

  public GrantStore grantStore() {
    return new GrantStore(stack.table(TOKENS_TABLE), stack.key(), platforms, clock);
  }

  public Grants grants() {
    return grants.get();
  }

  public AppTokens appTokens() {
    return appTokens.get();
  }

  public AccessPolicy accessPolicy() {
    return new AccessPolicy(stack.config());
  }

  public TimeWindow timeWindow() {
    return new TimeWindow(stack.config(), clock, log);
  }

  public Platforms platforms() {
    return platforms;
  }

  public Workers workers() {
    return new Workers(stack.pool());
  }

  public JobLease jobLease() {
    return new JobLease(stack.table(DEDUPE_TABLE), clock, deadline);
  }

  public Stack stack() {
    return stack;
  }

  public Deadline deadline() {
    return deadline;
  }

  public Log log() {
    return log;
  }

  ChatRateLimiter pacer() {
    return new ChatRateLimiter(stack.table(DEDUPE_TABLE), clock);
  }

  DroppedLineCounter drops() {
    return new DroppedLineCounter(activity(), stack.metrics());
  }

  private TokenRenewer renewal() {
    return new TokenRenewer(
        grantStore(), platforms, workers(), clock, deadline, log, stack.metrics());
  }

  private AppTokens newAppTokens() {
    return new AppTokens(stack.table(TOKENS_TABLE), stack.key(), platforms, clock);
  }

  private PendingSignIns consents() {
    return new PendingSignIns(stack.table(DEDUPE_TABLE), stack.key(), clock);
  }

  OwnLineStore ownLines() {
    return new OwnLineStore(stack.table(CHANNELS_TABLE), clock);
  }

  TickRequests tickRequests() {
    return new TickRequests(stack.table(CHANNELS_TABLE));
  }
}
