package dev.kickstand.local.bench;

import dev.kickstand.bot.points.Points;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.Balances;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.wiring.StoreWiring;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Points and a nuke in a large channel, with the platform and AWS at a real distance. */
final class PointsBench {
  private static final int BALANCES = 100_000;
  private static final int ACTIVE = 5_000;
  private static final int LINES_PER_SECOND = 100;
  private static final int ON_TIME_MILLIS = 2000;

  private final BenchStack stack;
  private final Bench.Size size;
  private final Consumer<Figure> report;
  private final TimedChat chat;
  private final User channel;
  private final Balances balances;

  PointsBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
    this.stack = stack;
    this.size = size;
    this.report = report;
    chat = new TimedChat(stack.kick, stack.clock);
    channel = stack.connect("points");
    balances =
        new StoreWiring(stack.invocation()).balances(stack.record(channel).id(), Points.LEDGER);
  }

  void run() {
    try (chat) {
      stack.runner.poll();
      stack.kick.faults().always(request -> true, Fault.delay(WaveBench.PLATFORM_CALL));
      stack.deliver(moderator("!points on"));
      stack.deliver(new Simulator.Trigger("online", channel, "viewer", Role.VIEWER, null));
      stack.drain();
      fill();
      stack.runner.run("ticker");
      stack.drain();
      // The first payout to a viewer also takes over the balance that was imported under their
      // name.
      Payout first = round();
      Payout second = round();
      report.accept(
          new Figure(
              "A payout to 5,000 active viewers among them: a command behind it",
              Figure.time(second.millis()),
              "the first after the import " + Figure.time(first.millis()),
              "under 2 s",
              second.millis() < ON_TIME_MILLIS));
      report.accept(
          Figure.note(
              "Its write units",
              String.format(Locale.ROOT, "%,.0f", second.usage().of(Usage.Item.WRITE_UNITS)),
              String.format(Locale.ROOT, "$%.4f in all", second.usage().dollars())));
      commands();
      nuke();
      stack.drain();
    }
  }

  private record Payout(double millis, Usage usage) {}

  private void fill() {
    Random random = new Random(1);
    List<Balances.Account> accounts =
        IntStream.range(0, size.of(BALANCES))
            .mapToObj(
                i ->
                    new Balances.Account(
                        "",
                        name(i),
                        Map.of(
                            Points.POINTS,
                            100L + random.nextInt(100_000),
                            Points.MINUTES,
                            (long) random.nextInt(10_000))))
            .toList();
    long began = System.nanoTime();
    balances.putAll(accounts);
    double millis = Timings.since(began);
    report.accept(
        new Figure(
            "Storing 100,000 imported balances",
            Figure.time(millis),
            "in 1 request",
            "under the dashboard's 29 s",
            millis < 29_000));
  }

  private Payout round() {
    int active = size.of(ACTIVE);
    chat.start(active, LINES_PER_SECOND, i -> line(i, "hello " + i)).join();
    stack.drain();
    long before = minutes(active);
    stack.clock.advance(Duration.ofMinutes(5));
    double[] millis = {0};
    Usage usage =
        stack.metered(
            () -> {
              stack.runner.run("ticker");
              millis[0] =
                  chat.answers(chat.start(1, 1, i -> stack.command(channel, "!ping")).join())
                      .percentile(50);
              stack.drain();
            });
    Bench.require(minutes(active) == before + 5, "the last viewer was not paid once");
    return new Payout(millis[0], usage);
  }

  /**
   * The transfers keep the leaderboard out of date, so that it is sorted again every 10 seconds.
   */
  private void commands() {
    List<String> kinds =
        List.of("!points", "!watchtime", "!givepoints " + name(0) + " 1", "!leaderboard");
    Timings answers =
        chat.answers(
            chat.start(
                    size.of(60),
                    2,
                    i ->
                        new Simulator.Trigger(
                            "chat",
                            channel,
                            name(i + 1),
                            Role.MODERATOR,
                            kinds.get(i % kinds.size())))
                .join());
    report.accept(
        new Figure(
            "`!points`, `!watchtime`, `!givepoints` and `!leaderboard` there, 2 a second",
            answers.spread(),
            "one call 150 ms",
            "p95 under 2 s",
            answers.percentile(95) < ON_TIME_MILLIS));
  }

  private void nuke() {
    int matching = size.of(450);
    List<TimedChat.Sent> spam =
        chat.start(matching, LINES_PER_SECOND, i -> line(ACTIVE + i, "he dies at the end")).join();
    stack.drain();
    long asked = chat.start(1, 1, i -> moderator("!nuke he dies")).join().get(0).atNanos();
    Timings removed =
        chat.removals(
            spam.stream().map(each -> new TimedChat.Sent(each.messageId(), asked)).toList());
    report.accept(
        Figure.note(
            "`!nuke` of 450 messages: from the command to each removal",
            removed.spread(),
            "2 effect workers"));
  }

  private long minutes(int active) {
    return balances.of(stack.kick.account(name(active - 1))).amount(Points.MINUTES);
  }

  private static String name(int viewer) {
    return "fan" + Ids.of(Integer.toString(viewer)).substring(0, 9);
  }

  private Simulator.Trigger line(int viewer, String text) {
    return new Simulator.Trigger("chat", channel, name(viewer), Role.VIEWER, text);
  }

  private Simulator.Trigger moderator(String text) {
    return new Simulator.Trigger("chat", channel, "moderator", Role.MODERATOR, text);
  }
}
