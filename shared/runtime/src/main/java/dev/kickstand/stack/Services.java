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
import dev.kickstand.channel.Activity;
import dev.kickstand.channel.Admission;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.History;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.grant.AppTokens;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.grant.Grants;
import dev.kickstand.grant.Refresher;
import dev.kickstand.grant.Renewal;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.ingest.Inbox;
import dev.kickstand.ingest.LateVerification;
import dev.kickstand.ingest.TimeWindow;
import dev.kickstand.ingest.UnverifiedDeliveries;
import dev.kickstand.ingest.Webhook;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.Authorize;
import dev.kickstand.oauth.Callback;
import dev.kickstand.oauth.Connections;
import dev.kickstand.oauth.Consents;
import dev.kickstand.oauth.Disconnection;
import dev.kickstand.outbox.Drops;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.outbox.OwnLines;
import dev.kickstand.outbox.Pacer;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import dev.kickstand.process.StoredMemory;
import dev.kickstand.reconcile.Reconciler;
import dev.kickstand.reconcile.Repair;
import dev.kickstand.reconcile.WatchList;
import dev.kickstand.relay.Relays;
import dev.kickstand.tick.TickRequests;
import dev.kickstand.tick.Ticker;
import dev.kickstand.work.Turns;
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
    this.platforms = new Platforms(stack.connectors(), new StackAccess(stack, this, requestOrigin));
  }

  public Webhook webhook() {
    return new Webhook(
        platforms, timeWindow(), inbox(), unverifiedDeliveries(), log, stack.metrics());
  }

  public Authorize authorize(App app) {
    return new Authorize(app, platforms, admission(), consents());
  }

  public Callback callback(App app) {
    return new Callback(platforms, consents(), connections(app), log);
  }

  public Refresher refresher() {
    return new Refresher(grantStore(), renewal(), platforms, workers(), deadline, log);
  }

  public Reconciler reconciler(App app) {
    WatchList watchList = new WatchList(admission(), platforms, channels(), log);
    return new Reconciler(
        platforms,
        channels(),
        watchList,
        repair(app),
        turns(),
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

  public Connections connections(App app) {
    return new Connections(app, platforms, admission(), grantStore(), channels(), repair(app), log);
  }

  public Disconnection disconnection(App app) {
    return new Disconnection(
        platforms, grantStore(), channels(), repair(app), relays()::endAll, workers(), log);
  }

  public Repair repair(App app) {
    return new Repair(app, platforms, admission(), channels(), grantStore(), clock, log);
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

  public Inbox inbox() {
    return new Inbox(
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

  public Activity activity() {
    return new Activity(stack.table(CHANNELS_TABLE), clock);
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

  public Admission admission() {
    return new Admission(stack.config());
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

  public Turns turns() {
    return new Turns(stack.table(DEDUPE_TABLE), clock, deadline);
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

  Pacer pacer() {
    return new Pacer(stack.table(DEDUPE_TABLE), clock);
  }

  Drops drops() {
    return new Drops(activity(), stack.metrics());
  }

  private Renewal renewal() {
    return new Renewal(grantStore(), platforms, workers(), clock, deadline, log, stack.metrics());
  }

  private AppTokens newAppTokens() {
    return new AppTokens(stack.table(TOKENS_TABLE), stack.key(), platforms, clock);
  }

  private Consents consents() {
    return new Consents(stack.table(DEDUPE_TABLE), stack.key(), clock);
  }

  OwnLines ownLines() {
    return new OwnLines(stack.table(CHANNELS_TABLE), clock);
  }

  TickRequests tickRequests() {
    return new TickRequests(stack.table(CHANNELS_TABLE));
  }
}
