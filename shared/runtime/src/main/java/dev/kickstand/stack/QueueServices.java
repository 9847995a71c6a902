package dev.kickstand.stack;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.breaker.WorkerCallPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.effect.EffectContext;
import dev.kickstand.effect.EffectReports;
import dev.kickstand.effect.EffectWorker;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.ChatPoster;
import dev.kickstand.outbox.OutboxWorker;
import dev.kickstand.outbox.PostJournal;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.platform.Platforms;
import dev.kickstand.process.ChannelBatch;
import dev.kickstand.process.ChannelBatchFactory;
import dev.kickstand.process.ChannelReads;
import dev.kickstand.process.ClaimStore;
import dev.kickstand.process.Dispatcher;
import dev.kickstand.process.HandlerCalls;
import dev.kickstand.process.PlatformSignalHandler;
import dev.kickstand.process.Processor;
import dev.kickstand.process.ProcessorDependencies;
import dev.kickstand.process.RecentChatters;
import dev.kickstand.queue.Batch;
import dev.kickstand.queue.ByGroup;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.relay.RelaySender;
import dev.kickstand.store.Table;
import dev.kickstand.work.SharedSlowSlot;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Builds the services of one invocation that a queue feeds. Closing it frees its slow slot. */
public final class QueueServices implements AutoCloseable {
  /** How many of the function may run at once, as its event source mapping says. */
  private static final String CONCURRENCY = "QUEUE_CONCURRENCY";

  private static final long USUAL_CONCURRENCY = 3;

  private final Services services;
  private final Stack stack;
  private final Resource queue;
  private final SharedSlowSlot slot;
  private final Clock clock;
  private final Log log;

  public QueueServices(Services services, Resource queue) {
    this.services = services;
    this.stack = services.stack();
    this.queue = queue;
    this.clock = stack.clock();
    this.log = services.log();
    long workers = stack.environment().wholeNumber(CONCURRENCY, 1).orElse(USUAL_CONCURRENCY);
    this.slot =
        new SharedSlowSlot(dedupe(), queue.name(), workers, clock, services.deadline(), log);
  }

  public Batch batch() {
    return new Batch(
        stack.queue(queue), stack.pool(), stack.failureCounts(), slot, services.deadline(), log);
  }

  /** The handlers may be more than those of the app, which decide the subscriptions. */
  public Processor processor(App app, List<Registration<?>> handlers) {
    ProcessorDependencies dependencies =
        new ProcessorDependencies(
            new HandlerCalls(
                services.platforms(),
                breakers(),
                slot,
                stack.lookupCache(),
                services.lastKnownStream()),
            services.grants(),
            new ClaimStore(dedupe(), clock, services.deadline()),
            services.outbox(),
            services.effectQueue(),
            dedupe(),
            services.tickRequests(),
            stack.table(Resource.CHANNELS_TABLE),
            services.history(),
            services.workers(),
            clock,
            log);
    return new Processor(
        services.platforms(),
        (id, load) -> channelBatch(id, load, app, dependencies),
        new PlatformSignalHandler(
            services.platforms(), services.repair(app), services.disconnection(app)),
        new Dispatcher(handlers, dependencies),
        services.effectQueue(),
        services.parking(),
        services.accessPolicy(),
        services.ignoredEvents(),
        clock,
        log);
  }

  public GroupWorker sender() {
    return new ByGroup(
        group ->
            RelaySender.serves(group)
                // A sender that slept for a relay would keep one of the few instances from the
                // replies.
                ? services.relayServices().sender(this::speaker, poster(() -> Duration.ZERO))
                : new OutboxWorker(
                    this::speaker, poster(services.deadline()), services.drops(), clock, log));
  }

  public EffectWorker effectWorker() {
    EffectReports reports =
        new EffectReports(
            services.outbox(),
            services.parking(),
            services.history(),
            services.channels(),
            clock,
            log);
    return new EffectWorker(
        new EffectContext(
            platforms(),
            services.grants(),
            breakers(),
            dedupe(),
            services.effectQueue(),
            reports,
            services.workers(),
            slot,
            clock,
            services.deadline()),
        services.parking());
  }

  public ChatPoster poster(Deadline patience) {
    return new ChatPoster(
        new PostJournal(dedupe(), services.drops(), clock),
        services.pacer(),
        breakers(),
        slot,
        services.ownLines(),
        patience);
  }

  @Override
  public void close() {
    slot.close();
  }

  private Optional<ChannelBatch> channelBatch(
      ChannelId id, ChannelBatchFactory.Load load, App app, ProcessorDependencies dependencies) {
    ChannelReads reads =
        new ChannelReads(
            id, services.channels(), services.ownLines(), services.workers(), stack.busyChannels());
    return reads
        .open(load)
        .map(
            channel -> {
              Settings settings = services.settings(channel);
              return new ChannelBatch(
                  channel,
                  settings,
                  reads,
                  services.activity(),
                  new RecentChatters(
                      id, stack.table(Resource.CHANNELS_TABLE), stack.lookupCache(), clock),
                  services.relayServices().outOf(channel, settings, app),
                  dependencies);
            });
  }

  private Optional<SpeakerChoice> speaker(ChannelId id) {
    return services
        .channels()
        .find(id)
        .filter(ChannelRecord::connected)
        .map(channel -> services.speaker(channel, platforms()));
  }

  private Platforms platforms() {
    return services.platforms().under(new WorkerCallPolicy(slot));
  }

  private Breakers breakers() {
    return new Breakers(dedupe(), slot, clock, log);
  }

  private Table dedupe() {
    return stack.table(Resource.DEDUPE_TABLE);
  }
}
