package dev.kickstand.local.bench;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.http.OverlayClient;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A bad night through the whole stack, with the platform and AWS at a real distance. */
final class WaveBench {
  /** For an account whose limit on concurrency has been raised. */
  static final Map<String, String> MORE_WORKERS = Map.of("EffectConcurrency", "6");

  static final Duration PLATFORM_CALL = Duration.ofMillis(150);
  private static final Duration AWS_CALL = Duration.ofMillis(8);
  private static final int ON_TIME_MILLIS = 2000;
  private static final String DELETES = "/public/v1/chat/*";

  private final BenchStack stack;
  private final Bench.Size size;
  private final Consumer<Figure> report;
  private final TimedChat chat;

  WaveBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
    this.stack = stack;
    this.size = size;
    this.report = report;
    this.chat = new TimedChat(stack.kick, stack.clock);
  }

  /** Delays every call, half on each way, and Lambda's own receives and deletes too. */
  static Cloud distant(Cloud cloud) {
    Fault oneWay = Fault.delay(AWS_CALL.dividedBy(2));
    return call -> {
      WebResponse answer = oneWay.answer(() -> cloud.answer(call));
      return oneWay.answer(() -> answer);
    };
  }

  void run() {
    try (chat) {
      stack.runner.poll();
      clear();
      warmUp(6000);
      oneLineEach("300 offending lines at 30 a second: removal", 5);
      repeatOffenders();
      sustained();
      sustainedOnAir();
      commandRaid();
      deletesThrottled();
      new OutgoingBench(stack, chat, size, report).run();
      neighbours();
    }
  }

  void runWithMoreWorkers() {
    try (chat) {
      stack.runner.poll();
      clear();
      warmUp(700);
      oneLineEach("The 300 lines with `EffectConcurrency=6`: removal", 2);
    }
  }

  /** The first is long, because the JIT compiler takes one of two cores until it is through. */
  private void warmUp(int lines) {
    User channel = moderated("warm-up");
    CompletableFuture<List<TimedChat.Sent>> wave = spam(channel, size.of(lines), lines / 5, 70);
    chat.answers(pings(channel, size.of(lines / 35), 2).join());
    chat.removals(wave.join());
    baseline(channel, size.of(300), 60);
    stack.drain();
  }

  private void oneLineEach(String name, int most) {
    User channel = moderated("wave");
    Timings bare = baseline(channel, size.of(300), 30);
    Timings removals = chat.removals(spam(channel, size.of(300), 300, 30).join());
    double ratio = removals.percentile(95) / bare.percentile(95);
    report.accept(
        new Figure(
            name,
            String.format(Locale.ROOT, "%s; p95 is %.2f times", removals.spread(), ratio),
            bare.spread(),
            "p95 at most " + most + " times",
            ratio <= most));
    stack.drain();
  }

  private void repeatOffenders() {
    User channel = moderated("offenders");
    int accounts = size.of(90);
    Timings idle = chat.answers(pings(channel, size.of(20), 2).join());
    Timings bare = baseline(channel, accounts * 5, 30);
    CompletableFuture<List<TimedChat.Sent>> wave = spam(channel, accounts * 5, accounts, 30);
    CompletableFuture<List<TimedChat.Sent>> pings = pings(channel, size.of(30), 2);
    Timings removals = chat.removals(wave.join());
    report.accept(
        onTime(
            "450 offending lines from 90 accounts at 30 a second: removal",
            removals,
            bare.spread()));
    report.accept(
        onTime(
            "A command typed during that wave: answer",
            chat.answers(pings.join()),
            "idle " + idle.spread()));
    stack.drain();
    long timeouts = bans(channel);
    report.accept(
        new Figure(
            "Timeouts issued for those accounts",
            Long.toString(timeouts),
            accounts + " accounts",
            "one each",
            timeouts == accounts));
  }

  private void sustained() {
    User channel = moderated("sustained");
    int lines = size.of(6000);
    Timings bare = baseline(channel, lines / 6, 100);
    CompletableFuture<List<TimedChat.Sent>> wave = spam(channel, lines, lines / 5, 100);
    StolenTime stolen = StolenTime.now();
    CompletableFuture<List<TimedChat.Sent>> pings = pings(channel, size.of(60), 1);
    List<TimedChat.Sent> sent = wave.join();
    report.accept(
        onTime(
            "100 offending lines a second for a minute, 1,200 accounts: removal",
            chat.removals(sent),
            bare.spread() + stolen.since()));
    // Each account writes five lines. All are timed out at their second, and again at their fifth.
    int pass = lines / 5;
    report.accept(
        Figure.ratio(
            "The same in its last 12 seconds, p95",
            chat.removals(sent.subList(4 * pass, lines)).percentile(95),
            "seconds 12 to 24, the first with timeouts",
            chat.removals(sent.subList(pass, 2 * pass)).percentile(95),
            1.25));
    report.accept(
        onTime(
            "A command typed during that minute: answer",
            chat.answers(pings.join()),
            "one call " + PLATFORM_CALL.toMillis() + " ms"));
    stack.drain();
  }

  private void sustainedOnAir() {
    User channel = moderated("on-air");
    int lines = size.of(6000);
    CompletableFuture<JsonNode> ready = new CompletableFuture<>();
    try (OverlayClient unused =
        new OverlayClient(stack.overlay(channel, "chat"), ready::complete)) {
      ready.join();
      stack.drain();
      Timings removals = chat.removals(spam(channel, lines, lines / 5, 100).join());
      stack.drain();
      report.accept(
          Figure.note(
              "That minute with the chat overlay open: removal",
              removals.spread(),
              bans(channel) + " timeouts, each of which comes back as an event"));
    }
  }

  private void commandRaid() {
    User channel = moderated("raided");
    CompletableFuture<List<TimedChat.Sent>> raid =
        chat.start(size.of(500), 100, i -> stack.command(channel, "!uptime"));
    Timings removals = chat.removals(spam(channel, size.of(50), 50, 10).join());
    report.accept(
        onTime(
            "Removal during a raid of 500 `!uptime` at 100 a second",
            removals,
            raid.join().size() + " commands"));
    stack.drain();
  }

  private void deletesThrottled() {
    User channel = moderated("throttled");
    spoil(request -> request.method().equals("DELETE"), Fault.error(429, "Too Many Requests"));
    int before = stack.kick.faults().calls("DELETE", DELETES);
    CompletableFuture<List<TimedChat.Sent>> pings = pings(channel, size.of(25) + 1, 1);
    List<TimedChat.Sent> sent = spam(channel, 11, 5, 30).join();
    Timings answers = chat.answers(pings.join());
    int calls = stack.kick.faults().calls("DELETE", DELETES) - before;
    long timeouts = bans(channel);
    clear();
    double lastDelete = Timings.of(() -> chat.removals(sent));
    report.accept(
        new Figure(
            "Deletes answer 429 for 25 s, 11 offending lines from 5 accounts",
            String.format(
                Locale.ROOT,
                "%d calls, %d timeouts, answers %s",
                calls,
                timeouts,
                answers.spread()),
            "all deleted " + Figure.time(lastDelete) + " after the 429s end",
            "at most 30 calls; the rest goes on",
            calls <= 30 && timeouts == 5 && answers.percentile(95) < ON_TIME_MILLIS));
    stack.drain();
  }

  /** Comes last, because the floods' effects stay queued. */
  private void neighbours() {
    User quiet = moderated("quiet");
    List<User> flooded =
        Stream.of("one", "two", "three").map(name -> moderated("flooded-" + name)).toList();
    Timings idle = chat.answers(pings(quiet, size.of(100), 3).join());
    Set<String> ids = flooded.stream().map(User::id).collect(toSet());
    Set<String> tokens =
        flooded.stream().map(channel -> "Bearer " + stack.accessToken(channel)).collect(toSet());
    spoil(
        request ->
            tokens.contains(request.header("authorization"))
                || request.query().all("broadcaster_user_id").stream().anyMatch(ids::contains),
        Fault.hang());
    CompletableFuture<List<TimedChat.Sent>> floods =
        chat.start(
            size.of(2700),
            60,
            i ->
                i % 4 == 0
                    ? new Simulator.Trigger(
                        "chat", flooded.get(i % 3), "moderator", Role.MODERATOR, "!uptime")
                    : offence(flooded.get(i % 3), i % 91));
    Timings opening = chat.answers(pings(quiet, size.of(30), 3).join());
    StolenTime stolen = StolenTime.now();
    Timings open = chat.answers(pings(quiet, size.of(100), 3).join());
    floods.join();
    report.accept(
        new Figure(
            "A quiet channel's `!ping` beside three flooded ones whose platform hangs: the longest wait",
            Figure.time(opening.percentile(100) - idle.percentile(50)),
            "on top of idle " + Figure.time(idle.percentile(50)),
            "at most one call budget, 2 s",
            opening.percentile(100) - idle.percentile(50) <= ON_TIME_MILLIS));
    report.accept(
        Figure.ratio(
            "The same once their breakers are open, p99" + stolen.since(),
            open.percentile(99),
            "idle",
            idle.percentile(99),
            2));
  }

  private Timings baseline(User channel, int lines, int perSecond) {
    // An echo of the bot's that is still on its way would be deleted too.
    stack.drain();
    try (DirectModerator unused = new DirectModerator(stack, channel)) {
      return chat.removals(spam(channel, lines, lines, perSecond).join());
    }
  }

  private CompletableFuture<List<TimedChat.Sent>> spam(
      User channel, int lines, int accounts, int perSecond) {
    return chat.start(lines, perSecond, i -> offence(channel, i % accounts));
  }

  private CompletableFuture<List<TimedChat.Sent>> pings(User channel, int lines, int perSecond) {
    return chat.start(lines, perSecond, i -> stack.command(channel, "!ping"));
  }

  private static Simulator.Trigger offence(User channel, int account) {
    return new Simulator.Trigger(
        "chat", channel, "spammer" + account, Role.VIEWER, "cheap viewers at example.com");
  }

  private User moderated(String login) {
    User channel = stack.connect(login);
    new ChatGenerator().turnFiltersOn(stack, channel, size);
    return channel;
  }

  private long bans(User channel) {
    return stack.kick.chat().bans().stream()
        .filter(ban -> ban.channel().userId().equals(channel.id()))
        .count();
  }

  private void clear() {
    spoil(request -> false, Supplier::get);
  }

  private void spoil(Predicate<LoopbackServer.Request> calls, Fault fault) {
    Faults faults = stack.kick.faults();
    faults.clear();
    faults.always(
        calls, endpoint -> Fault.delay(PLATFORM_CALL).answer(() -> fault.answer(endpoint)));
    faults.always(request -> true, Fault.delay(PLATFORM_CALL));
  }

  private static Figure onTime(String name, Timings timings, String baseline) {
    return new Figure(
        name, timings.spread(), baseline, "p95 under 2 s", timings.percentile(95) < ON_TIME_MILLIS);
  }
}
