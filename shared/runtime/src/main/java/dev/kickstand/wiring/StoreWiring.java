package dev.kickstand.wiring;

import static dev.kickstand.stack.Resource.CHANNELS_TABLE;
import static dev.kickstand.stack.Resource.DEDUPE_TABLE;
import static dev.kickstand.stack.Resource.EFFECTS_QUEUE;
import static dev.kickstand.stack.Resource.EVENTS_QUEUE;
import static dev.kickstand.stack.Resource.OUTBOX_QUEUE;
import static dev.kickstand.stack.Resource.PARKED_QUEUE;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.History;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.channel.RecentChat;
import dev.kickstand.channel.StoredSettings;
import dev.kickstand.crypto.Ids;
import dev.kickstand.dispatch.StoredMemory;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Ledger;
import dev.kickstand.handler.Memory;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookQueue;
import dev.kickstand.hook.HookStore;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.ingest.UnverifiedDeliveries;
import dev.kickstand.ledger.LedgerRows;
import dev.kickstand.ledger.StoredBalances;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.PendingSignIns;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.outbox.OwnLineStore;
import dev.kickstand.overlay.OverlayQueue;
import dev.kickstand.overlay.Overlays;
import dev.kickstand.overlay.RecentAlerts;
import dev.kickstand.parking.Parking;
import dev.kickstand.probe.Probes;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.store.Table;
import dev.kickstand.tick.TickRequests;
import dev.kickstand.work.JobLease;
import dev.kickstand.work.SharedSlowSlot;
import dev.kickstand.work.SlowSlot;
import java.net.URI;
import java.time.Clock;
import java.util.List;

/** Puts each store on its table or queue. None of them calls a platform. */
public final class StoreWiring {
  /** How many of a queue's function may run at once, as its event source mapping says. */
  private static final String CONCURRENCY = "QUEUE_CONCURRENCY";

  private static final long DEFAULT_CONCURRENCY = 2;

  private final Stack stack;
  private final Clock clock;
  private final Deadline deadline;
  private final Log log;
  private final Table channels;
  private final Table dedupe;

  public StoreWiring(InvocationContext invocation) {
    stack = invocation.stack();
    clock = stack.clock();
    deadline = invocation.deadline();
    log = invocation.log();
    channels = stack.table(CHANNELS_TABLE);
    dedupe = stack.table(DEDUPE_TABLE);
  }

  public Channels channels() {
    return new Channels(channels, clock);
  }

  public StoredSettings settings(ChannelRecord channel) {
    return new StoredSettings(channel, channels(), channels, stack.settingsCache());
  }

  public Memory memory(ChannelId channel) {
    return StoredMemory.outsideHandlers(channels, channel, clock);
  }

  /** For work that is no handler's, and is never retried. */
  public Balances balances(ChannelId channel, Ledger ledger) {
    return new StoredBalances(
        ledger,
        new LedgerRows(channels, channel, ledger.name(), stack.workers()::all, clock),
        stack.rankings(),
        Ids.random(),
        () -> {});
  }

  public ChannelStatistics statistics() {
    return new ChannelStatistics(channels, clock);
  }

  public RecentChat recentChat() {
    return new RecentChat(channels, clock);
  }

  public History history() {
    return new History(channels);
  }

  public LastKnownStream lastKnownStream() {
    return new LastKnownStream(channels);
  }

  public IgnoredEvents ignoredEvents() {
    return new IgnoredEvents(channels);
  }

  public TickRequests tickRequests() {
    return new TickRequests(channels);
  }

  public OwnLineStore ownLines() {
    return new OwnLineStore(channels, clock);
  }

  public EventQueue eventQueue() {
    return new EventQueue(stack.queue(EVENTS_QUEUE), dedupe, clock, log, stack.metrics());
  }

  public EffectQueue effectQueue() {
    return new EffectQueue(stack.queue(EFFECTS_QUEUE), dedupe, clock);
  }

  public Outbox outbox() {
    return new Outbox(stack.queue(OUTBOX_QUEUE), clock);
  }

  public OverlayQueue overlayQueue() {
    return new OverlayQueue(stack.queue(OUTBOX_QUEUE));
  }

  public Overlays overlays() {
    return new Overlays(
        channels(),
        this::settings,
        stack.accessPolicy(),
        stack.key(),
        overlayQueue(),
        eventQueue()::resubscribe,
        clock);
  }

  public RecentAlerts recentAlerts() {
    return new RecentAlerts(channels, clock);
  }

  public HookStore hookStore() {
    return new HookStore(channels, new HookQueue(stack.queue(OUTBOX_QUEUE), clock), clock);
  }

  public HookEditor hookEditor(ChannelRecord channel) {
    return new HookEditor(
        channel.id(),
        settings(channel),
        hookStore(),
        eventQueue()::resubscribe,
        stack.key(),
        this::privateOrigins,
        clock);
  }

  public List<URI> privateOrigins() {
    return stack.config().origins("PRIVATE_ORIGINS");
  }

  public Parking parking() {
    return new Parking(
        stack.queue(PARKED_QUEUE), eventQueue(), channels, clock, stack.metrics(), log);
  }

  public UnverifiedDeliveries unverifiedDeliveries() {
    return new UnverifiedDeliveries(dedupe, clock);
  }

  public PendingSignIns pendingSignIns() {
    return new PendingSignIns(dedupe, stack.key(), clock);
  }

  public Probes probes() {
    return new Probes(dedupe, clock);
  }

  /** The processor passes a probe on to the two queues that it feeds. */
  public GroupWorker probeWorker(Resource queue) {
    return probes()
        .worker(
            queue.name(),
            queue == EVENTS_QUEUE
                ? List.of(stack.queue(OUTBOX_QUEUE), stack.queue(EFFECTS_QUEUE))
                : List.of());
  }

  public JobLease jobLease() {
    return new JobLease(dedupe, clock, deadline);
  }

  /** The slow slot among the instances that this queue feeds. The caller closes it. */
  public SharedSlowSlot slowSlot(Resource queue) {
    long instances = stack.environment().wholeNumber(CONCURRENCY, 1).orElse(DEFAULT_CONCURRENCY);
    return new SharedSlowSlot(dedupe, queue.name(), instances, clock, deadline, log);
  }

  /** For reading their state. A worker passes its slot. */
  public Breakers breakers() {
    return breakers(() -> true);
  }

  public Breakers breakers(SlowSlot slot) {
    return new Breakers(dedupe, slot, clock, log);
  }
}
