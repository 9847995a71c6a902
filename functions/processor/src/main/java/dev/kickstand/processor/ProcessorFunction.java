package dev.kickstand.processor;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.Handlers;
import dev.kickstand.bot.command.manage.CommandsFeature;
import dev.kickstand.bot.games.GamesFeature;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.chat.ModerationFeature;
import dev.kickstand.bot.template.VariablesFeature;
import dev.kickstand.cache.LruCache;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Features;
import dev.kickstand.handler.Registration;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.process.ChannelReads;
import dev.kickstand.process.LookupCache;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.SlowSlot;
import dev.kickstand.youtube.PollRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the handlers on queued events. */
public final class ProcessorFunction extends QueueFunction {
  private final App app;
  private final List<Registration<?>> handlers = new ArrayList<>();
  private final LruCache<ChannelId, ChannelReads.Snapshot> busyChannels = new LruCache<>(100);
  private final LookupCache lookupCache;

  public ProcessorFunction() {
    this(Stack.ofThisProcess(), Handlers.app());
    primeWith(this::prime);
  }

  public ProcessorFunction(Stack stack, App app) {
    this(stack, app, bus(stack));
  }

  private ProcessorFunction(Stack stack, App app, Optional<String> bus) {
    super(stack, Resource.EVENTS_QUEUE);
    this.app = app;
    this.lookupCache = new LookupCache(stack.clock());
    // First, so that no handler can keep an event from the bus.
    bus.ifPresent(name -> handlers.add(new Publisher(stack.aws(), name).registration()));
    handlers.addAll(app.registrations());
  }

  @Override
  protected GroupWorker.Factory workers(
      InvocationContext invocation, SlowSlot slot, ExtraBatches extraBatches) {
    ProcessorWiring wiring =
        new ProcessorWiring(
            invocation,
            new StoreWiring(invocation),
            new PlatformWiring(invocation),
            slot,
            app,
            lookupCache,
            busyChannels);
    return group ->
        group.equals(PollRequest.GROUP) ? wiring.youTubeWorker() : wiring.processor(handlers);
  }

  private static Optional<String> bus(Stack stack) {
    return stack.environment().find("EVENT_BUS");
  }

  /** With our own handlers only: a developer's may reach past the stubs, to a service of theirs. */
  @Override
  protected void prime(PrimingStack priming) {
    App ours =
        Features.of(
            List.of(
                new ModerationFeature(),
                new VariablesFeature(),
                new GamesFeature(),
                new CommandsFeature()));
    ProcessorFunction copy = new ProcessorFunction(priming.stack(), ours, bus(stack));
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      StoreWiring stores = priming.stores();
      stores
          .settings(stores.channels().find(priming.connect(platform)).orElseThrow())
          .update(
              Filters.SETTING, filters -> filters.with(Rule.LINKS, rule -> rule.withEnabled(true)));
      for (String line :
          List.of("Hello!", "!ping", "Have you seen example.com?", "Or example.org?")) {
        priming.receive(priming.chat(platform, line));
      }
      priming.feed(copy);
      priming.expectQueued();
    }
  }
}
