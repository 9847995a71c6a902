package dev.kickstand.local.bench;

import static java.util.Objects.requireNonNull;

import dev.kickstand.event.User;
import dev.kickstand.simulator.server.Daemons;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** From a viewer's {@code !ping} to the bot's line in chat, through the whole stack. */
final class ReplyBench {
  private static final int TARGET_MILLIS = 100;
  private static final int FLOOD_LINES_A_SECOND = 100;
  private static final int FLOOD_COMMAND_EVERY = 20;
  private static final int ROUNDS = 5;

  private final BenchStack stack;
  private final Bench.Size size;
  private final Consumer<Figure> report;
  private final BlockingQueue<Long> replies = new LinkedBlockingQueue<>();
  private final Timings acknowledged = new Timings();
  private final Random pauses = new Random(1);

  ReplyBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
    this.stack = stack;
    this.size = size;
    this.report = report;
  }

  void run() throws InterruptedException {
    User quiet = stack.connect("quiet");
    User flooded = stack.connect("flooded");
    stack.kick.onChat(
        line -> {
          if (line.postedByApp() && line.channel().userId().equals(quiet.id())) {
            replies.add(System.nanoTime());
          }
        });
    stack.runner.poll();
    pingDuringFlood(quiet, flooded, new Timings());
    Timings idle = new Timings();
    Timings beside = new Timings();
    for (int round = 0; round < ROUNDS; round++) {
      ping(quiet, idle);
      pingDuringFlood(quiet, flooded, beside);
    }
    report.accept(
        new Figure(
            "`!ping` to the reply, idle stack, p50",
            Figure.time(idle.percentile(50)),
            "to the webhook's 200 " + Figure.time(acknowledged.percentile(50)),
            "under " + TARGET_MILLIS + " ms",
            idle.percentile(50) < TARGET_MILLIS));
    report.accept(
        Figure.ratio(
            "The same beside a channel at " + FLOOD_LINES_A_SECOND + " lines a second, p99",
            beside.percentile(99),
            "idle",
            idle.percentile(99),
            2));
  }

  private void pingDuringFlood(User quiet, User flooded, Timings timings)
      throws InterruptedException {
    ScheduledExecutorService flood =
        Executors.newSingleThreadScheduledExecutor(Daemons.named("flood"));
    ChatGenerator chatter = new ChatGenerator();
    AtomicInteger sent = new AtomicInteger();
    Future<?> flooding =
        flood.scheduleAtFixedRate(
            () ->
                stack.deliver(
                    sent.incrementAndGet() % FLOOD_COMMAND_EVERY == 0
                        ? stack.command(flooded, "!ping")
                        : BenchStack.line(flooded, chatter.line())),
            0,
            1000 / FLOOD_LINES_A_SECOND,
            TimeUnit.MILLISECONDS);
    try {
      ping(quiet, timings);
      Bench.require(!flooding.isDone(), "the flood stopped");
    } finally {
      flood.shutdown();
    }
    stack.drain();
  }

  private void ping(User channel, Timings timings) throws InterruptedException {
    for (int i = 0; i < size.of(120); i++) {
      // Lets the reply's echo pass, and keeps the pings out of step with the flood.
      Thread.sleep(30 + pauses.nextInt(20));
      long sent = System.nanoTime();
      stack.deliver(stack.command(channel, "!ping"));
      acknowledged.add(Timings.since(sent));
      Long answered = replies.poll(30, TimeUnit.SECONDS);
      Bench.require(answered != null, "!ping was not answered");
      timings.add((requireNonNull(answered) - sent) / 1e6);
    }
  }
}
