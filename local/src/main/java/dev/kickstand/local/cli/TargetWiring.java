package dev.kickstand.local.cli;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.dashboard.transfer.BalanceTransfer;
import dev.kickstand.dashboard.transfer.ChannelBackup;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Memory;
import dev.kickstand.handler.Settings;
import dev.kickstand.hook.HookEditor;
import dev.kickstand.hook.HookStore;
import dev.kickstand.local.doctor.Findings;
import dev.kickstand.local.doctor.ProbeCheck;
import dev.kickstand.local.doctor.StackChecks;
import dev.kickstand.local.status.ChannelStatusReader;
import dev.kickstand.local.status.QueueStatusReader;
import dev.kickstand.local.status.StatusReader;
import dev.kickstand.local.targets.ChannelFinder;
import dev.kickstand.local.targets.Target;
import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.overlay.Overlays;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.relay.RelayTransfer;
import dev.kickstand.relay.Relays;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import java.io.PrintWriter;

/** Builds what the commands use, on the stack that they act on and with the functions' own code. */
final class TargetWiring {

  private final Stack stack;
  private final App app = Handlers.app();
  private final StoreWiring stores;
  private final PlatformWiring platforms;
  private final RelayWiring relays;
  private final ConnectionWiring connections;

  TargetWiring(Target target) {

    stack = target.stack();
    InvocationContext invocation = new InvocationContext(stack, Deadline.none());
    stores = new StoreWiring(invocation);
    platforms = new PlatformWiring(invocation);
    relays = new RelayWiring(invocation, platforms);
    connections = new ConnectionWiring(invocation, platforms, app);
  }

  Platforms platforms() {
    return platforms.platforms();
  }

  ChannelFinder channelFinder() {
    return new ChannelFinder(stores.channels(), platforms().known());
  }

  Settings settings(ChannelRecord channel) {
    return stores.settings(channel);
  }

  Memory memory(ChannelId channel) {
    return stores.memory(channel);
  }

  Parking parking() {
    return stores.parking();
  }

  Overlays overlays() {
    return stores.overlays();
  }

  HookEditor hookEditor(ChannelRecord channel) {
    return stores.hookEditor(channel);
  }

  HookStore hookStore() {
    return stores.hookStore();
  }

  Relays relays() {
    return relays.relays();
  }

  ChannelBackup backup(ChannelRecord channel) {
    return new ChannelBackup(
        app,
        settings(channel),
        new RelayTransfer(relays(), channel.id(), RelayCommand::agreed),
        new BalanceTransfer(
            app, channel.id().platform(), ledger -> stores.balances(channel.id(), ledger)));
  }

  AccountConnector connector() {
    return connections.connector();
  }

  ChannelDisconnector disconnector() {
    return connections.disconnector();
  }

  StatusReader statusReader(PrintWriter progress) {
    ChannelStatusReader channelStatus =
        new ChannelStatusReader(
            platforms.grantStore(),
            stores.statistics(),
            stores.parking(),
            stores.breakers(),
            stores.hookStore(),
            stack.accessPolicy(),
            platforms::speaker,
            stores::settings);
    return new StatusReader(
        app,
        platforms(),
        stores.channels(),
        channelStatus,
        platforms.grantStore(),
        stack.accessPolicy(),
        stack.workers(),
        progress);
  }

  QueueStatusReader queueStatusReader() {
    return new QueueStatusReader(
        stack.queue(Resource.EVENTS_QUEUE),
        stack.queue(Resource.OUTBOX_QUEUE),
        stack.environment().find(Resource.EFFECTS_QUEUE.name()).map(url -> stores.effectQueue()),
        new FifoQueue(stack.aws()::sqs, () -> stack.environment().require(Target.UNSENT_QUEUE)),
        stores.parking(),
        stores.eventQueue(),
        stores.unverifiedDeliveries(),
        stores.ignoredEvents());
  }

  StackChecks stackChecks(Findings findings, PrintWriter progress) {
    return new StackChecks(
        statusReader(progress),
        queueStatusReader(),
        platforms(),
        stack.accessPolicy(),
        platforms.grantStore(),
        stores.pendingSignIns(),
        new ProbeCheck(
            stores.probes(),
            stack.queue(Resource.EVENTS_QUEUE),
            stores.ignoredEvents(),
            stack.clock(),
            findings),
        stack.config(),
        stack.clock(),
        findings,
        progress);
  }
}
