package dev.kickstand.local.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.Deadline;
import dev.kickstand.emulator.template.FunctionSpec;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.http.Backoff;
import dev.kickstand.json.Json;
import dev.kickstand.local.bench.Usage.Item;
import dev.kickstand.local.http.OverlayClient;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.youtube.PollRequest;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the calls that each kind of work makes, and prices a month of it. */
final class CostBench {
  private static final Duration MONTH = Duration.ofDays(30);
  private static final double SECRET = 0.40;

  /** For each metric that an alarm reads. */
  private static final double ALARM = 0.10;

  private static final double IDLE_TARGET = 3.99;
  private static final double BATCHED_TARGET = 2.41;
  private static final double SINGLE_TARGET = 4.80;

  /** Lambda keeps five long polls of 20 seconds open on each queue that feeds a function. */
  private static final double EMPTY_POLLS = 5 * MONTH.toSeconds() / 20.0;

  private static final int LIVE_MINUTES = 80 * 60;
  private static final int CHAT_LINES = 20_000;
  private static final int COMMANDS = 1_000;
  private static final int ALERTS = 500;

  /** A socket's message costs what a request does, and its minute a quarter of that. */
  private static final double SOCKET_MINUTE = 0.25;

  private final BenchStack stack;
  private final Bench.Size size;
  private final Consumer<Figure> report;
  private final ChatGenerator chatter = new ChatGenerator();
  private final User owner;

  CostBench(BenchStack stack, Bench.Size size, Consumer<Figure> report) {
    this.stack = stack;
    this.size = size;
    this.report = report;
    owner = stack.connect("small");
    chatter.turnFiltersOn(stack, owner, size);
  }

  void run() {
    // The first of each reads secrets and settings, which a warm function has.
    chat(2, 1, () -> stack.command(owner, "!ping"));
    Usage batched = quietLine(100, FifoQueue.BATCH);
    Usage single = quietLine(20, 1);
    Usage command = chat(20, 1, () -> stack.command(owner, "!ping"));
    Usage offence =
        chat(100, FifoQueue.BATCH, () -> stack.command(owner, "cheap viewers at example.com"));
    reportCalls(batched, single);
    Usage idle = idleMonth();
    double fixed = SECRET * count("AWS::SecretsManager::Secret") + ALARM * alarmMetrics();
    String fixedPart = String.format(Locale.ROOT, "secrets and alarms %.2f, ", fixed);
    report.accept(
        capped(
            "Cost of an idle month, one channel",
            fixed + idle.dollars(),
            fixedPart + idle.breakdown(),
            IDLE_TARGET));
    Usage streamer =
        idle.plus(single.times(CHAT_LINES))
            .plus(command.times(COMMANDS))
            .plus(liveMinute().times(LIVE_MINUTES));
    report.accept(
        Figure.note(
            String.format(
                Locale.ROOT,
                "The same with %d hours live, %,d lines and %,d commands",
                LIVE_MINUTES / 60,
                CHAT_LINES,
                COMMANDS),
            dollars(fixed + streamer.dollars()),
            fixedPart + streamer.breakdown()));
    Usage million = batched.times(1e6);
    report.accept(
        capped(
            "A million more lines, in full batches",
            million.dollars(),
            million.breakdown(),
            BATCHED_TARGET));
    report.accept(
        capped(
            "A million more lines, one at a time",
            single.dollars() * 1e6,
            single.times(1e6).breakdown(),
            SINGLE_TARGET));
    report.accept(priced("A million answered commands, one at a time", command.times(1e6)));
    report.accept(priced("A million removed lines, in full batches", offence.times(1e6)));
    report.accept(
        priced(
            "Polling one YouTube chat for " + LIVE_MINUTES / 60 + " hours",
            youTubeMinute().times(LIVE_MINUTES)));
    report.accept(
        priced(
            "Alerts, chat and a goal on air for those hours and lines, with " + ALERTS + " alerts",
            onAir(single)));
    long rate = stack.template.root().at("/Parameters/WebhookRateLimit/Default").asLong();
    report.accept(
        priced(
            "A day of forged deliveries at " + rate + " a second, at most",
            forgery().times((double) rate * Duration.ofDays(1).toSeconds())));
  }

  private void reportCalls(Usage batched, Usage single) {
    double sends =
        batched.of(Item.AWS_CALLS) - batched.of(Item.READ_UNITS) - batched.of(Item.WRITE_UNITS);
    double rounding = 1e-9;
    report.accept(
        new Figure(
            "A line that triggers nothing, in full batches",
            String.format(
                Locale.ROOT,
                "%.2f sends, %.2f writes, %.2f reads",
                sends,
                batched.of(Item.WRITE_UNITS),
                batched.of(Item.READ_UNITS)),
            String.format(
                Locale.ROOT,
                "one at a time %.2f writes, %.2f reads",
                single.of(Item.WRITE_UNITS),
                single.of(Item.READ_UNITS)),
            "at most 1, 0.1 and 0.2",
            sends <= 1 + rounding
                && batched.of(Item.WRITE_UNITS) <= 0.1 + rounding
                && batched.of(Item.READ_UNITS) <= 0.2 + rounding));
  }

  /** The cheapest of three rounds, since a call that a busy machine makes late is made again. */
  private Usage quietLine(int lines, int batchSize) {
    return Stream.generate(
            () -> chat(lines, batchSize, () -> BenchStack.line(owner, chatter.line())))
        .limit(3)
        .min(Comparator.comparingDouble(Usage::dollars))
        .orElseThrow();
  }

  /** One line's share. A reply comes back as a delivery of its own, which is counted too. */
  private Usage chat(int lines, int batchSize, Supplier<Simulator.Trigger> line) {
    Usage delivering =
        stack.metered(() -> IntStream.range(0, lines).forEach(i -> stack.deliver(line.get())));
    return delivering
        .plus(Item.REQUESTS, lines)
        .plus(Item.INVOCATIONS, lines)
        .plus(workOff(batchSize))
        .times(1.0 / lines);
  }

  private Usage workOff(int batchSize) {
    Usage usage = feed("processor", stack.batches("EventsQueue", batchSize));
    usage = usage.plus(feed("effects", stack.batches("EffectsQueue", 1)));
    List<JsonNode> replies = stack.batches("OutboxQueue", batchSize);
    for (JsonNode reply : replies) {
      usage =
          usage.plus(
              stack.metered(
                  () -> {
                    stack.runner.function("sender").invoke(reply);
                    awaitEcho();
                  }));
      usage =
          usage
              .plus(Item.REQUESTS, 1)
              .plus(Item.INVOCATIONS, 2)
              .plus(Item.SQS_CALLS, 2)
              .plus(workOff(batchSize));
    }
    return usage;
  }

  /** Lambda's own receive and delete are billed too. */
  private Usage feed(String function, List<JsonNode> batches) {
    return stack
        .metered(() -> batches.forEach(stack.runner.function(function)::invoke))
        .plus(Item.INVOCATIONS, batches.size())
        .plus(Item.SQS_CALLS, 2.0 * batches.size());
  }

  private void awaitEcho() {
    Deadline patience = Deadline.after(Duration.ofSeconds(30));
    do {
      Bench.require(Backoff.pause(Duration.ofMillis(20), patience), "a reply did not come back");
    } while (stack.runner.queue("EventsQueue").size() == 0);
  }

  /**
   * Plays five hours of every schedule, a few lives of a token, and at least a quarter of one hour.
   */
  private Usage idleMonth() {
    int minutes = 15 * size.of(20);
    Usage usage = Usage.NONE;
    for (int minute = 1; minute <= minutes; minute++) {
      stack.clock.advance(Duration.ofMinutes(1));
      for (FunctionSpec function : stack.template.functions()) {
        for (Duration period : function.schedules()) {
          if (minute % period.toMinutes() == 0) {
            usage = usage.plus(scheduled(function.name()));
          }
        }
      }
    }
    int queues =
        stack.template.functions().stream()
            .mapToInt(function -> stack.template.sources(function).size())
            .sum();
    return usage
        .times(MONTH.toMinutes() / (double) minutes)
        .plus(Item.SQS_CALLS, queues * EMPTY_POLLS);
  }

  /** What a minute costs more for being live. */
  private Usage liveMinute() {
    scheduled("ticker");
    Usage offline = scheduled("ticker");
    stack.kick.trigger(new Simulator.Trigger("online", owner, "viewer", Role.VIEWER, null));
    workOff(1);
    return scheduled("ticker").plus(workOff(1)).plus(offline.times(-1));
  }

  /** What a live minute costs more with a relay from a YouTube chat in which nobody writes. */
  private Usage youTubeMinute() {
    Usage without = scheduled("ticker").plus(workOff(1));
    stack.youTube.live("@streamer");
    new RelayWiring(stack.invocation())
        .relays()
        .add("youtube:@streamer", "kick:" + owner.id(), RelayOptions.DEFAULTS, anyone -> true);
    pollingMinute();
    int minutes = size.of(10);
    int before = polls();
    Usage with =
        Stream.generate(this::pollingMinute).limit(minutes).reduce(Usage.NONE, Usage::plus);
    Bench.require(polls() - before >= 2 * minutes, "YouTube was not polled between the ticks");
    return with.times(1.0 / minutes).plus(without.times(-1));
  }

  /** Plays Lambda, which offers the poll request at once, and again when each wait is over. */
  private Usage pollingMinute() {
    Usage usage = scheduled("ticker");
    List<JsonNode> queued = stack.batches("EventsQueue", 1);
    for (int third = 0; third < 3; third++) {
      usage = usage.plus(feed("processor", queued));
      queued =
          queued.stream()
              .filter(batch -> batch.findValuesAsText("MessageGroupId").contains(PollRequest.GROUP))
              .toList();
      stack.clock.advance(Duration.ofSeconds(20));
    }
    return usage;
  }

  private int polls() {
    return stack.youTube.faults().calls("GET", "/youtube/v3/liveChat/messages");
  }

  /**
   * What the overlay adds: each page's hello of each minute, and each message. An alert is counted
   * as a line.
   */
  private Usage onAir(Usage quietLine) {
    List<OverlayClient> pages =
        Stream.of("alerts", "chat", "goal")
            .map(view -> new OverlayClient(stack.overlay(owner, view), message -> {}))
            .toList();
    answerHellos(pages.size());
    // A page's first hello has the subscriptions fixed, once.
    workOff(1);
    int minutes = 5;
    Usage hellos = Usage.NONE;
    for (int minute = 0; minute < minutes; minute++) {
      stack.clock.advance(Duration.ofSeconds(61));
      hellos =
          hellos.plus(
              stack.metered(
                  () -> {
                    pages.forEach(page -> page.hello(false));
                    answerHellos(pages.size());
                  }));
    }
    Usage pageMinute =
        hellos
            .times(1.0 / minutes / pages.size())
            .plus(Item.REQUESTS, 2 + SOCKET_MINUTE)
            .plus(Item.INVOCATIONS, 2)
            .plus(Item.SQS_CALLS, 2)
            .plus(Item.AWS_CALLS, 1);
    Usage line =
        stack
            .metered(() -> stack.chat(owner, "hello"))
            .plus(feed("processor", stack.batches("EventsQueue", 1)))
            .plus(feed("sender", stack.batches("OutboxQueue", 1)))
            .plus(Item.REQUESTS, 2)
            .plus(Item.INVOCATIONS, 1)
            .plus(Item.AWS_CALLS, 1);
    pages.forEach(OverlayClient::close);
    return pageMinute
        .times((double) LIVE_MINUTES * pages.size())
        .plus(line.plus(quietLine.times(-1)).times(CHAT_LINES + ALERTS));
  }

  private void answerHellos(int count) {
    Deadline patience = Deadline.after(Duration.ofSeconds(30));
    while (stack.runner.queue("OutboxQueue").size() < count) {
      Bench.require(Backoff.pause(Duration.ofMillis(20), patience), "a hello was not answered");
    }
    stack.batches("OutboxQueue", 1).forEach(stack.runner.function("sender")::invoke);
  }

  /** One that is kept for a second look, and then discarded. Past their bound they cost less. */
  private Usage forgery() {
    int forgeries = 20;
    Simulator.SignedDelivery genuine = stack.kick.sign(BenchStack.line(owner, "hello"));
    Simulator.SignedDelivery forged =
        new Simulator.SignedDelivery(genuine.headers(), genuine.body() + " ");

    Usage refusing =
        stack.metered(
            () ->
                IntStream.range(0, forgeries)
                    .forEach(
                        i ->
                            Bench.require(
                                stack.kick.deliver(forged) == 401, "a forgery was not refused")));
    stack.clock.advance(Duration.ofMinutes(2));
    Usage discarding = scheduled("ticker").plus(scheduled("ticker").times(-1));
    // Secrets are read by the clock, however many requests come.
    return refusing
        .plus(discarding)
        .without(Item.SECRET_READS)
        .times(1.0 / forgeries)
        .plus(Item.REQUESTS, 1)
        .plus(Item.INVOCATIONS, 1);
  }

  private Usage scheduled(String function) {
    return stack
        .metered(
            () ->
                stack
                    .runner
                    .function(function)
                    .invoke(Json.OWN.object().put("source", "aws.scheduler")))
        .plus(Item.INVOCATIONS, 1);
  }

  private int count(String type) {
    return stack.template.resources(type).size();
  }

  private int alarmMetrics() {
    return stack.template.resources("AWS::CloudWatch::Alarm").values().stream()
        .mapToInt(alarm -> alarm.findValues("MetricName").size())
        .sum();
  }

  private static Figure priced(String name, Usage usage) {
    return Figure.note(name, dollars(usage.dollars()), usage.breakdown());
  }

  /** To the cent. */
  private static Figure capped(String name, double amount, String parts, double most) {
    return new Figure(
        name,
        dollars(amount),
        parts,
        "at most " + dollars(most),
        Math.round(100 * amount) <= Math.round(100 * most));
  }

  private static String dollars(double amount) {
    return String.format(Locale.ROOT, "$%.2f", amount);
  }
}
