package dev.kickstand.processor;

import dev.kickstand.ChannelId;
import dev.kickstand.breaker.WorkerCallPolicy;
import dev.kickstand.cache.Lazy;
import dev.kickstand.cache.LruCache;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dispatch.ClaimStore;
import dev.kickstand.dispatch.Dispatcher;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Settings;
import dev.kickstand.process.ChannelBatch;
import dev.kickstand.process.ChannelBatchFactory;
import dev.kickstand.process.ChannelReads;
import dev.kickstand.process.HandlerCalls;
import dev.kickstand.process.LookupCache;
import dev.kickstand.process.MessageReader;
import dev.kickstand.process.OpenBatches;
import dev.kickstand.process.PlatformSignalHandler;
import dev.kickstand.process.Processor;
import dev.kickstand.process.ProcessorDependencies;
import dev.kickstand.process.RecentChatters;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.store.Table;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.SlowSlot;
import dev.kickstand.youtube.PollWorker;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The graph of one batch of events. The two caches outlive it. */
record ProcessorWiring(
    InvocationContext invocation,
    StoreWiring stores,
    PlatformWiring platforms,
    SlowSlot slot,
    App app,
    LookupCache lookupCache,
    LruCache<ChannelId, ChannelReads.Snapshot> busyChannels) {

  /** The handlers may be more than those of the app, which decide the subscriptions. */
  Processor processor(List<Registration<?>> handlers) {
    ProcessorDependencies dependencies = dependencies();
    ConnectionWiring connections = new ConnectionWiring(invocation, platforms, app);
    OpenBatches batches =
        new OpenBatches((id, load) -> channelBatch(id, load, dependencies), stores.ignoredEvents());
    MessageReader reader =
        new MessageReader(
            platforms.platforms(),
            batches,
            new PlatformSignalHandler(
                platforms.platforms(), connections.repairer(), connections.disconnector()),
            stores.effectQueue(),
            stores.parking(),
            stack().accessPolicy(),
            stack().clock(),
            invocation.log());
    return new Processor(
        reader, batches, new Dispatcher(handlers, dependencies.forDispatch()), stores.parking());
  }

  /** A slow poll needs a slot, as a handler's call does. */
  GroupWorker youTubeWorker() {
    return new RelayWiring(invocation, platforms)
        .youTubePoller(app, new WorkerCallPolicy(slot))
        .<GroupWorker>map(poller -> new PollWorker(poller, stack().clock(), invocation.log()))
        .orElse(message -> Progress.DONE);
  }

  private ProcessorDependencies dependencies() {
    Table dedupe = stack().table(Resource.DEDUPE_TABLE);
    return new ProcessorDependencies(
        new HandlerCalls(
            platforms.platforms(),
            stores.breakers(slot),
            slot,
            lookupCache,
            stores.lastKnownStream()),
        platforms.grants(),
        new ClaimStore(dedupe, stack().clock(), invocation.deadline()),
        stores.outbox(),
        stores.overlayQueue(),
        stores.hookStore(),
        stores.effectQueue(),
        dedupe,
        stores.tickRequests(),
        stack().table(Resource.CHANNELS_TABLE),
        stack().rankings(),
        stores.history(),
        stack().workers(),
        stack().clock(),
        invocation.log());
  }

  private Optional<ChannelBatch> channelBatch(
      ChannelId id, ChannelBatchFactory.Load load, ProcessorDependencies dependencies) {
    ChannelReads reads =
        new ChannelReads(id, stores.channels(), stores.ownLines(), stack().workers(), busyChannels);
    return reads
        .open(load)
        .map(
            channel -> {
              Settings settings = stores.settings(channel);
              return new ChannelBatch(
                  channel,
                  settings,
                  reads,
                  stores.statistics(),
                  app.keepsRecentChat() ? stores.recentChat() : null,
                  new RecentChatters(
                      id, stack().table(Resource.CHANNELS_TABLE), lookupCache, stack().clock()),
                  relayOutOf(channel, settings),
                  dependencies);
            });
  }

  /** Takes one batch's lines from a channel. Its routes are read at the first, and only once. */
  private Consumer<ChatMessage> relayOutOf(ChannelRecord source, Settings settings) {
    RelayWiring relays = new RelayWiring(invocation, platforms);
    Lazy<List<RelayRoute>> routes = new Lazy<>(() -> relays.routes().outOf(source, settings));
    Optional<RelayIntake> intake = relays.intake(app);
    return line -> intake.ifPresent(open -> routes.get().forEach(route -> open.offer(line, route)));
  }

  private Stack stack() {
    return invocation.stack();
  }
}
