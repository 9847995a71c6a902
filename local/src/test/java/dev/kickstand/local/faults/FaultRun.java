package dev.kickstand.local.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.grant.GrantId;
import dev.kickstand.http.Backoff;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.server.Daemons;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run: Lambda's side of it, and its verdict. */
final class FaultRun {
  private static final int CROWDS = 2;
  private static final int WORKERS = 4;

  /** The stack's clock runs this much faster, so that a dead function's leases lapse sooner. */
  private static final int TIME_LAPSE = 3;

  private final FaultRunContext runContext;
  private final long seed;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("storm"));

  FaultRun(FaultRunContext runContext, long seed) {
    this.runContext = runContext;
    this.seed = seed;
  }

  /** Returns the broken promises. */
  List<String> run(int channelCount, int events) throws InterruptedException {
    TestStack stack = runContext.stack();
    // Always within the refresher's reach, so that it races with the other functions.
    stack.kick().quirks().tokenLifetime = Duration.ofMinutes(40);
    stack.kick().quirks().noChatEcho = true;
    List<Streamer> channels =
        Stream.generate(() -> stack.connect(Platform.KICK)).limit(channelCount).toList();
    try {
      startLambda();
      Concurrently.run(
          IntStream.range(0, CROWDS)
              .<Supplier<Boolean>>mapToObj(
                  i ->
                      () -> {
                        new ChatTraffic(
                                runContext,
                                seed + i,
                                channels.subList(
                                    i * channelCount / CROWDS, (i + 1) * channelCount / CROWDS))
                            .chat(events / channelCount);
                        return true;
                      })
              .toList());
      drain();
      runContext.schedule().calmDown();
      drain();
      stack.stores().parking().replayAll(Deadline.none(), () -> {});
      drain();
    } finally {
      threads.shutdown();
      threads.awaitTermination(1, TimeUnit.MINUTES);
    }
    List<String> broken = new ArrayList<>();
    channels.forEach(channel -> broken.addAll(runContext.ledger().audit(channel)));
    stack.clock.advance(Duration.ofHours(1));
    stack.run("refresher");
    channels.stream()
        .filter(
            channel ->
                channel.grant().filter(grant -> grant.works() && grant.problem() == null).isEmpty())
        .forEach(channel -> broken.add(channel.id() + " lost its grant"));
    if (runContext.tokens().reuses() > 0) {
      broken.add(
          "a spent refresh token was used again, " + runContext.tokens().reuses() + " times");
    }
    channels.forEach(channel -> stack.grantStore().forget(GrantId.of(channel.id())));
    return broken;
  }

  private void drain() {
    TestStack stack = runContext.stack();
    TestStack.eventually()
        .atMost(Duration.ofMinutes(3))
        .until(() -> stack.stores().eventQueue().spilled() == 0 && stack.runner().isIdle());
  }

  private void startLambda() {
    for (int i = 0; i < WORKERS; i++) {
      Random random = new Random(seed + i);
      repeat("processor", Duration.ZERO, sandbox -> poller(sandbox, "EventsQueue", random));
      repeat("effects", Duration.ZERO, sandbox -> poller(sandbox, "EffectsQueue", random));
      repeat("sender", Duration.ZERO, sandbox -> poller(sandbox, "OutboxQueue", random));
    }
    repeat("ticker", Duration.ofMillis(500), sandbox -> sandbox.invoke(Json.OWN.object()));
    for (int overlapping = 0; overlapping < 2; overlapping++) {
      repeat("refresher", Duration.ofSeconds(5), sandbox -> sandbox.invoke(Json.OWN.object()));
    }
    repeat("reconciler", Duration.ofSeconds(5), sandbox -> sandbox.invoke(Json.OWN.object()));
    Duration step = Duration.ofMillis(100);
    threads.execute(
        () -> {
          while (!threads.isShutdown() && Backoff.pause(step, Deadline.none())) {
            runContext.stack().clock.advance(step.multipliedBy(TIME_LAPSE - 1));
          }
        });
  }

  private void repeat(String function, Duration pause, Consumer<FaultyInstance> work) {
    threads.execute(
        () -> {
          try (FaultyInstance sandbox = new FaultyInstance(function, runContext)) {
            while (!threads.isShutdown()) {
              work.accept(sandbox);
              Backoff.pause(pause, Deadline.none());
            }
          }
        });
  }

  /** Lambda's own delete can be lost too, and then a finished batch comes again. */
  private void poller(FaultyInstance sandbox, String queueId, Random random) {
    FifoQueue queue = runContext.stack().runner().queue(queueId);
    List<Received> batch =
        queue.receive(FifoQueue.BATCH, Duration.ofSeconds(1), Duration.ofMinutes(3));
    if (batch.isEmpty()) {
      return;
    }
    Optional<JsonNode> answer =
        sandbox.invoke(QueuePoller.event(batch)).filter(kept -> random.nextInt(100) > 0);
    Set<String> failed =
        answer.map(json -> Set.copyOf(json.findValuesAsText("itemIdentifier"))).orElse(null);
    Map<Boolean, List<Received>> again =
        batch.stream()
            .collect(
                Collectors.partitioningBy(
                    message -> failed == null || failed.contains(message.id())));
    queue.delete(again.get(false));
    queue.returnToQueue(again.get(true), Duration.ofSeconds(1));
  }
}
