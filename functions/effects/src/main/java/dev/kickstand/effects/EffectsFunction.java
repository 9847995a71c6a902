package dev.kickstand.effects;

import dev.kickstand.Platform;
import dev.kickstand.breaker.WorkerCallPolicy;
import dev.kickstand.effect.Effect;
import dev.kickstand.effect.EffectContext;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.effect.EffectReports;
import dev.kickstand.effect.EffectWorker;
import dev.kickstand.lambda.QueueFunction;
import dev.kickstand.lambda.priming.PrimingStack;
import dev.kickstand.queue.ExtraBatches;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Carries out queued deletes, timeouts and bans. */
public final class EffectsFunction extends QueueFunction {
  public EffectsFunction() {
    this(Stack.ofThisProcess());
    primeWith(this::prime);
  }

  public EffectsFunction(Stack stack) {
    super(stack, Resource.EFFECTS_QUEUE);
  }

  @Override
  protected GroupWorker.Factory workers(
      InvocationContext invocation, SlowSlot slot, ExtraBatches extraBatches) {
    StoreWiring stores = new StoreWiring(invocation);
    PlatformWiring platforms = new PlatformWiring(invocation);
    EffectReports reports =
        new EffectReports(
            stores.outbox(),
            stores.parking(),
            stores.history(),
            stores.channels(),
            stack.clock(),
            invocation.log());
    return group ->
        new EffectWorker(
            new EffectContext(
                platforms.platforms().under(new WorkerCallPolicy(slot)),
                platforms.grants(),
                stores.breakers(slot),
                stack.table(Resource.DEDUPE_TABLE),
                stores.effectQueue(),
                reports,
                stack.workers(),
                slot,
                stack.clock(),
                invocation.deadline()),
            stores.parking());
  }

  @Override
  protected String groupOf(Received message) {
    return EffectQueue.workOf(message);
  }

  @Override
  protected void prime(PrimingStack priming) {
    for (Platform platform : List.of(Platform.KICK, Platform.TWITCH)) {
      Effect.Cause cause = new Effect.Cause("event", "chat", "Extra", "moderation", null);
      Instant now = priming.stack().clock().instant();
      List<Effect> effects =
          Stream.of(Effect.Kind.DELETE, Effect.Kind.TIMEOUT)
              .map(
                  kind ->
                      new Effect(
                          platform.key() + kind,
                          kind,
                          "2",
                          Duration.ofMinutes(1),
                          "spam",
                          null,
                          cause,
                          now))
              .toList();
      priming.stores().effectQueue().add(priming.connect(platform), effects);
      priming.feed(new EffectsFunction(priming.stack()));
    }
  }
}
