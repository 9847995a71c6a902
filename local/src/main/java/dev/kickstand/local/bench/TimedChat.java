package dev.kickstand.local.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.json.Json;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.server.Daemons;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Delivers chat lines on a schedule, and times each from its signed delivery to its outcome. */
final class TimedChat implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final KickSimulator kick;
  private final Clock clock;
  private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("chat"));
  private final Map<String, CompletableFuture<Long>> removals = new ConcurrentHashMap<>();
  private final Map<String, CompletableFuture<Long>> answers = new ConcurrentHashMap<>();

  /** A line that the webhook has acknowledged. */
  record Sent(String messageId, long atNanos) {}

  TimedChat(KickSimulator kick, Clock clock) {
    this.clock = clock;
    this.kick = kick;
    kick.chat().onDelete(id -> outcome(removals, id).complete(System.nanoTime()));
    kick.onChat(
        line -> {
          if (line.replyTo() != null) {
            outcome(answers, line.replyTo()).complete(System.nanoTime());
          }
        });
  }

  /**
   * Returns as the first line is due. A slow answer delays no later line, so the rate holds
   * whatever happens. All are signed beforehand, since Kick does that on cores of its own.
   */
  CompletableFuture<List<Sent>> start(
      int lines, int perSecond, IntFunction<Simulator.Trigger> line) {
    long began = System.nanoTime();
    List<ObjectNode> bodies =
        IntStream.range(0, lines)
            .mapToObj(i -> (ObjectNode) Json.WIRE.tree(kick.sign(line.apply(i)).body()))
            .toList();
    // Signing them again, with the times at which they will be written, takes no longer.
    long lead = System.nanoTime() - began;
    long start = System.nanoTime() + lead;
    Instant first = clock.instant().plusNanos(lead);
    IntToLongFunction offset = i -> i * TimeUnit.SECONDS.toNanos(1) / perSecond;
    List<Simulator.SignedDelivery> deliveries =
        IntStream.range(0, lines)
            .parallel()
            .mapToObj(
                i ->
                    kick.sign(
                        KickChatMessage.TYPE,
                        Json.WIRE.write(
                            bodies
                                .get(i)
                                .put(
                                    "created_at",
                                    first.plusNanos(offset.applyAsLong(i)).toString()))))
            .toList();
    sleepUntil(start);
    long actualStart = System.nanoTime();
    return CompletableFuture.supplyAsync(
        () -> {
          List<CompletableFuture<Sent>> sent = new ArrayList<>();
          for (int i = 0; i < lines; i++) {
            sleepUntil(actualStart + offset.applyAsLong(i));
            String messageId = bodies.get(i).path("message_id").asText();
            Simulator.SignedDelivery delivery = deliveries.get(i);
            sent.add(CompletableFuture.supplyAsync(() -> send(messageId, delivery), threads));
          }
          return sent.stream().map(CompletableFuture::join).toList();
        },
        threads);
  }

  Timings removals(List<Sent> lines) {
    return await(removals, lines, "a line was not removed");
  }

  Timings answers(List<Sent> lines) {
    return await(answers, lines, "a command was not answered");
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private Sent send(String messageId, Simulator.SignedDelivery delivery) {
    Sent sent = new Sent(messageId, System.nanoTime());
    int status = kick.deliver(delivery);
    Bench.require(status == 200, "the webhook answered " + status);
    return sent;
  }

  private static void sleepUntil(long nanos) {
    while (System.nanoTime() < nanos) {
      LockSupport.parkNanos(nanos - System.nanoTime());
    }
  }

  static Timings await(
      Map<String, CompletableFuture<Long>> outcomes, List<Sent> lines, String otherwise) {
    Timings timings = new Timings();
    for (Sent line : lines) {
      long at =
          outcome(outcomes, line.messageId())
              .completeOnTimeout(line.atNanos(), PATIENCE.toSeconds(), TimeUnit.SECONDS)
              .join();
      Bench.require(at != line.atNanos(), otherwise);
      timings.add((at - line.atNanos()) / 1e6);
    }
    return timings;
  }

  static CompletableFuture<Long> outcome(
      Map<String, CompletableFuture<Long>> outcomes, String messageId) {
    return outcomes.computeIfAbsent(messageId, unused -> new CompletableFuture<>());
  }
}
