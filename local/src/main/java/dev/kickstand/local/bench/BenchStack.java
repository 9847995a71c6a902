package dev.kickstand.local.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.Cloud;
import dev.kickstand.emulator.MovableClock;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Settings;
import dev.kickstand.http.Backoff;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.runner.RunnerConfig;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.youtube.YouTubeSimulator;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A fresh stack with the handlers that deploy, and a simulated Kick and YouTube. Nothing polls
 * until asked.
 */
final class BenchStack implements AutoCloseable {
  private static final Duration BORROW = Duration.ofMinutes(5);

  final MovableClock clock = new MovableClock();
  final KickSimulator kick = new KickSimulator(clock, null);
  final YouTubeSimulator youTube = new YouTubeSimulator(clock);
  final App app = Handlers.app();
  final Template template;
  final Runner runner;

  private final AtomicInteger askers = new AtomicInteger();
  private final Map<String, String> settings = new HashMap<>();
  private final Billing billing;
  private final Stack operator;

  BenchStack(Cloud cloud) {
    this(cloud, Map.of());
  }

  BenchStack(Cloud cloud, Map<String, String> parameters) {
    template = Template.read(ProjectFolder.path().resolve("template.yaml"), parameters);
    billing = new Billing(cloud);
    settings.putAll(kick.settings());
    settings.putAll(youTube.settings());
    settings.put("ALLOWED_CHANNELS", "*");
    String name = "bench-" + Ids.of(Ids.random()).substring(0, 8);
    runner =
        new Runner(
            new RunnerConfig(
                name,
                template,
                app,
                settings,
                id -> Ids.random(),
                clock,
                (function, line) -> billing.logged(line)),
            billing,
            0);
    operator = new Stack(runner.operatorEnvironment(), clock, line -> {});
    kick.register(runner.origin());
    runner.serve();
  }

  InvocationContext invocation() {
    return new InvocationContext(operator, Deadline.none());
  }

  User connect(String login) {
    User account = kick.account(login);
    int status = Browser.connect(runner.origin(), kick, account);
    Bench.require(status < 400, "connecting answered " + status);
    return account;
  }

  /** Changes a setting, and skips ahead until every function has let go of the old value. */
  void configure(String name, String value) {
    settings.put(name, value);
    runner.configure(settings);
    clock.advance(Duration.ofSeconds(301));
  }

  ChannelRecord record(User channel) {
    return new StoreWiring(invocation())
        .channels()
        .find(new ChannelId(Platform.KICK, channel.id()))
        .orElseThrow();
  }

  /** The address of one of its overlay's pages. */
  URI overlay(User channel, String view) {
    StoreWiring stores = new StoreWiring(invocation());
    Settings its = stores.settings(record(channel));
    stores.overlays().makeAddress(its);
    return runner
        .origin()
        .resolve(stores.overlays().path(record(channel).id(), its).orElseThrow() + "/" + view);
  }

  String accessToken(User channel) {
    return new PlatformWiring(invocation())
        .grants()
        .tokens(GrantId.of(new ChannelId(Platform.KICK, channel.id())))
        .token();
  }

  static Simulator.Trigger line(User channel, String text) {
    return new Simulator.Trigger(
        "chat", channel, "viewer" + Math.floorMod(text.hashCode(), 50), Role.VIEWER, text);
  }

  void chat(User channel, String text) {
    deliver(line(channel, text));
  }

  /** From a viewer who is new each time, so that no cooldown holds it. */
  Simulator.Trigger command(User channel, String text) {
    return new Simulator.Trigger(
        "chat", channel, "asker" + askers.incrementAndGet(), Role.VIEWER, text);
  }

  void deliver(Simulator.Trigger line) {
    List<Integer> statuses = kick.trigger(line);
    Bench.require(statuses.equals(List.of(200)), "the webhook answered " + statuses);
  }

  /** Waits until no queue that feeds a function holds anything. */
  void drain() {
    Deadline patience = Deadline.after(Duration.ofMinutes(5));
    while (!runner.isIdle()) {
      Bench.require(Backoff.pause(Duration.ofMillis(100), patience), "the queues did not drain");
    }
  }

  /** Empties a queue into the events that Lambda would make of it. */
  List<JsonNode> batches(String queueId, int size) {
    FifoQueue queue = runner.queue(queueId);
    List<JsonNode> batches = new ArrayList<>();
    for (List<Received> batch = queue.receive(size, Duration.ZERO, BORROW);
        !batch.isEmpty();
        batch = queue.receive(size, Duration.ZERO, BORROW)) {
      queue.delete(batch);
      batches.add(QueuePoller.event(batch));
    }
    return batches;
  }

  /** What the functions' calls and logs come to while something runs. */
  Usage metered(Runnable work) {
    Usage before = used();
    billing.counting = true;
    work.run();
    billing.counting = false;
    return used().plus(before.times(-1));
  }

  @Override
  public void close() {
    runner.close();
    kick.close();
    youTube.close();
  }

  private Usage used() {
    int calls =
        Stream.of("GET", "POST", "DELETE")
            .mapToInt(
                method -> kick.faults().calls(method, "/*") + youTube.faults().calls(method, "/*"))
            .sum();
    return billing.total().plus(Usage.Item.PLATFORM_CALLS, calls);
  }
}
