package dev.kickstand.local.bench;

import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A whole chat entering a giveaway, with the platform and AWS at a real distance. */
final class GiveawayBench {
  private static final int ENTRIES = 5000;
  private static final int PER_SECOND = 84;
  private static final int ON_TIME_MILLIS = 2000;

  private final BenchStack stack;
  private final Bench.Size size;
  private final Consumer<Figure> report;
  private final TimedChat chat;
  private final BlockingQueue<String> winners = new LinkedBlockingQueue<>();

  GiveawayBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
    this.stack = stack;
    this.size = size;
    this.report = report;
    this.chat = new TimedChat(stack.kick, stack.clock);
  }

  void run() throws InterruptedException {
    try (chat) {
      stack.runner.poll();
      stack.kick.faults().always(request -> true, Fault.delay(WaveBench.PLATFORM_CALL));
      stack.kick.onChat(
          line -> {
            if (line.text().startsWith("The winner is")) {
              winners.add(line.text());
            }
          });
      warmUp();
      measure();
    }
  }

  /**
   * As long as the measurement, because the JIT compiler takes one of two cores until it is
   * through.
   */
  private void warmUp() throws InterruptedException {
    User channel = withGiveaway("warm-up");
    CompletableFuture<List<TimedChat.Sent>> entries = entries(channel);
    chat.answers(pings(channel, size.of(60)).join());
    entries.join();
    draw(channel);
  }

  private void measure() throws InterruptedException {
    User channel = withGiveaway("giveaway");
    Timings idle = chat.answers(pings(channel, size.of(20)).join());
    CompletableFuture<List<TimedChat.Sent>> entries = entries(channel);
    StolenTime stolen = StolenTime.now();
    Timings busy = chat.answers(pings(channel, size.of(60)).join());
    int sent = entries.join().size();
    long asked = System.nanoTime();
    String winner = draw(channel);
    double millis = Timings.since(asked);
    Bench.require(
        winner.endsWith("out of " + sent + " entries!"),
        sent + " entered, but the bot said: " + winner);
    report.accept(
        new Figure(
            "5,000 giveaway entries in a minute: the winner, drawn right after the last",
            Figure.time(millis) + ", all " + sent + " counted",
            "an idle answer " + Figure.time(idle.percentile(50)),
            "under 2 s",
            millis < ON_TIME_MILLIS));
    report.accept(
        new Figure(
            "A command typed during that minute: answer",
            busy.spread(),
            "idle " + idle.spread() + stolen.since(),
            "p95 under 2 s",
            busy.percentile(95) < ON_TIME_MILLIS));
    stack.drain();
  }

  private User withGiveaway(String login) {
    User channel = stack.connect(login);
    moderator(channel, "!giveaway start");
    stack.drain();
    return channel;
  }

  private CompletableFuture<List<TimedChat.Sent>> entries(User channel) {
    return chat.start(size.of(ENTRIES), PER_SECOND, i -> stack.command(channel, "!join"));
  }

  private CompletableFuture<List<TimedChat.Sent>> pings(User channel, int count) {
    return chat.start(count, 1, i -> stack.command(channel, "!ping"));
  }

  private String draw(User channel) throws InterruptedException {
    moderator(channel, "!giveaway draw");
    return Objects.requireNonNullElse(winners.poll(5, TimeUnit.MINUTES), "nothing");
  }

  private void moderator(User channel, String text) {
    stack.deliver(new Simulator.Trigger("chat", channel, "moderator", Role.MODERATOR, text));
  }
}
