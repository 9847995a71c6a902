package dev.kickstand.local.dev;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.config.Config;
import dev.kickstand.emulator.Emulators;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.handler.App;
import dev.kickstand.json.Json;
import dev.kickstand.local.CommandException;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.Shell;
import dev.kickstand.local.eventsub.TwitchSockets;
import dev.kickstand.local.irc.TwitchIrc;
import dev.kickstand.local.playground.Playground;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.runner.RunnerConfig;
import dev.kickstand.local.settings.OperatorSettings;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.local.simulation.YouTubeTrigger;
import dev.kickstand.local.targets.DataFolder;
import dev.kickstand.local.targets.DeviceFlowTokens;
import dev.kickstand.local.targets.Target;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Connector;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.wiring.ConnectionWiring;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts the emulators, the simulators and the runner, and stops them in the opposite order. */
public final class DevStack implements AutoCloseable {
  private final Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();
  private final Map<String, Function<JsonNode, Object>> actions = new HashMap<>();
  private final Options options;
  private final PrintWriter terminal;
  private final OperatorSettings operator;
  private final Clock clock;

  /** What the command line chose. A null folder is the usual one. */
  public record Options(int port, @Nullable Path data, boolean live, boolean jsonLogs) {}

  public DevStack(Options options, PrintWriter terminal, Shell shell) {
    this.options = options;
    this.terminal = terminal;
    this.operator = new OperatorSettings(shell);
    this.clock = shell.clock();
  }

  public void start(App app) {
    Map<String, String> settings =
        options.live() ? operator.gather() : operator.policyFromEnvironment();
    OperatorSettings.checkNames(settings);
    List<Platform> on = OperatorSettings.check(settings);
    if (options.live() && on.isEmpty()) {
      throw new CommandException(
          "no platform is on: set KICK_CLIENT_ID and KICK_CLIENT_SECRET, or TWITCH_CLIENT_ID and TWITCH_CLIENT_SECRET, in the environment or in .env");
    }
    DataFolder folder =
        keep(
            new DataFolder(
                requireNonNullElse(options.data(), DataFolder.usual(options.live())),
                options.live()));
    ConsoleLog consoleLog =
        keep(
            new ConsoleLog(
                terminal, folder.path().resolve("log.jsonl"), options.jsonLogs(), clock));
    consoleLog.say("Starting the stack, with its data in " + folder.path());
    if (options.live()) {
      startLive(app, settings, on, folder, consoleLog);
    } else {
      startSimulated(app, settings, folder, consoleLog);
    }
  }

  @Override
  public void close() {
    for (AutoCloseable part = started.pollLast(); part != null; part = started.pollLast()) {
      try {
        part.close();
      } catch (Exception e) {
        terminal.println("While stopping: " + Log.describe(e));
      }
    }
  }

  private void startSimulated(
      App app, Map<String, String> settings, DataFolder folder, ConsoleLog consoleLog) {
    Simulators simulators = keep(new Simulators(clock, folder.path()));
    settings.putAll(simulators.settings());
    for (Simulator simulator : simulators.all()) {
      String streamer = simulator.platform().key() + ":" + simulator.defaultStreamer().id();
      settings.merge("ALLOWED_CHANNELS", streamer, (given, added) -> given + "," + added);
      simulator.onChat(consoleLog::chat);
    }
    Runner runner = runner(app, settings, folder, consoleLog, List.of());
    simulators.all().forEach(simulator -> simulator.register(runner.origin()));
    BotPostListener botPosts = new BotPostListener(simulators);
    actions.put(
        "trigger",
        request -> Json.OWN.read(request, TriggerRequest.class).simulate(simulators, botPosts));
    actions.put(
        "youtube",
        request -> Json.OWN.read(request, YouTubeTrigger.class).simulate(simulators.youTube()));
    open(runner, folder);
    Playground playground = keep(new Playground(runner, simulators, consoleLog.recentLogs()));
    FirstRunDemo demo = new FirstRunDemo(runner, simulators, botPosts, consoleLog);
    demo.connectStreamers(new PlatformWiring(invocationOf(runner, "callback")).grantStore());
    runner.schedule();
    demo.ping();
    demo.suggest(playground.address(), options.data() == null ? "" : " --data " + options.data());
  }

  private void startLive(
      App app,
      Map<String, String> settings,
      List<Platform> on,
      DataFolder folder,
      ConsoleLog consoleLog) {
    Optional<TwitchSockets> sockets =
        TwitchSockets.address(Config.of(settings)).map(TwitchSockets::new);
    Runner runner =
        runner(
            app,
            settings,
            folder,
            consoleLog,
            sockets.map(TwitchSockets::connector).stream().toList());
    sockets.ifPresent(
        each ->
            keep(each)
                .deliverTo(
                    new SocketWiring(runner.function("webhook").stack(), app)
                        .eventSubDestination()));
    TwitchIrc.address(Config.of(settings))
        .ifPresent(
            address ->
                keep(
                    new SocketWiring(runner.function("processor").stack(), app)
                        .irc(address)
                        .start()));
    open(runner, folder);
    runner.schedule();
    new LiveGuide(Config.of(settings), runner.origin(), on).lines().forEach(consoleLog::say);
  }

  private Runner runner(
      App app,
      Map<String, String> settings,
      DataFolder folder,
      ConsoleLog consoleLog,
      List<Connector> substitutes) {

    Template template = Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of());
    QueueJournal cloud =
        new QueueJournal(
            keep(new Emulators(ProjectFolder.path(), folder.path().resolve("tables"))),
            folder.path().resolve("queues"));
    RunnerConfig config =
        new RunnerConfig(
            "kickstand",
            template,
            app,
            settings,
            folder::generatedSecret,
            clock,
            consoleLog::logged);
    Runner runner = keep(new Runner(config, cloud, options.port(), substitutes));
    runner.warmUp();
    actions.put(
        "connect",
        request ->
            Json.OWN
                .read(request, DeviceFlowTokens.class)
                .connect(
                    new ConnectionWiring(invocationOf(runner, "reconciler"), app).connector()));
    cloud.restore(runner.aws().sqs());
    return runner;
  }

  private static InvocationContext invocationOf(Runner runner, String function) {
    return new InvocationContext(runner.function(function).stack(), Deadline.none());
  }

  /** The commands work by the time that /health answers. */
  private void open(Runner runner, DataFolder folder) {
    actions.put("run", request -> runner.run(request.asText()));
    Map<String, String> environment = runner.operatorEnvironment();
    environment.put(Target.UNSENT_QUEUE, runner.references().get("UnsentQueue"));
    keep(new ControlServer(actions)).announce(folder, options.live(), environment);
    runner.poll();
    runner.serve();
  }

  private <T extends AutoCloseable> T keep(T part) {
    started.add(part);
    return part;
  }
}
