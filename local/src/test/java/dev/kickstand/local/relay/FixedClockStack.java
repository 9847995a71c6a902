package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.template.Template;
import dev.kickstand.emulator.testing.TestCloud;
import dev.kickstand.event.Tick;
import dev.kickstand.event.User;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.http.Transport;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.http.Browser;
import dev.kickstand.local.runner.Runner;
import dev.kickstand.local.runner.RunnerConfig;
import dev.kickstand.local.simulation.Simulators;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.ManualClock;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.StoreWiring;
import java.util.Map;
import java.util.TreeMap;

/** A stack whose clock moves only when told to, and whose queues nobody polls. */
final class FixedClockStack implements AutoCloseable {
  private static final String BOT = "helper";

  final ManualClock clock = new ManualClock();
  final Simulators simulators = new Simulators(clock, null);

  private final Runner runner;
  private final Stack operator;

  /** Its app may post, and subscribes to no chat, so that no echo takes up the test's time. */
  FixedClockStack() {
    App app = new App();
    app.on(Tick.class, "idle", (tick, channel) -> {}).needs(Permission.CHAT);
    Map<String, String> settings = new TreeMap<>(simulators.settings());
    settings.putAll(Map.of("ALLOWED_CHANNELS", "*", "TWITCH_BOT_ACCOUNT", BOT));
    Template template = Template.read(ProjectFolder.path().resolve("template.yaml"), Map.of());
    String name = "still-" + Ids.of(Ids.random()).substring(0, 8);
    runner =
        new Runner(
            new RunnerConfig(
                name, template, app, settings, id -> Ids.random(), clock, (function, line) -> {}),
            TestCloud.shared(),
            0);
    operator = new Stack(runner.operatorEnvironment(), clock, line -> {});
    simulators.all().forEach(simulator -> simulator.register(runner.origin()));
    runner.serve();
    signIn(Platform.TWITCH, BOT, AccountRole.BOT);
  }

  /** With time for a call and none to sleep in, since the clock would not move meanwhile. */
  InvocationContext invocation() {
    return new InvocationContext(operator, () -> Transport.TIMEOUT);
  }

  ChannelId connect(Platform platform, String login, boolean postsAsStreamer) {
    ChannelId id = new ChannelId(platform, signIn(platform, login, AccountRole.STREAMER).id());
    StoreWiring stores = new StoreWiring(invocation());
    stores
        .settings(stores.channels().find(id).orElseThrow())
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(postsAsStreamer, false));
    return id;
  }

  @Override
  public void close() {
    runner.close();
    simulators.close();
  }

  private User signIn(Platform platform, String login, AccountRole role) {
    Simulator simulator = simulators.of(platform);
    User account = simulator.account(login);
    Browser browser = new Browser();
    assertThat(browser.get(browser.consent(runner.origin(), simulator, account, role)).statusCode())
        .isLessThan(400);
    return account;
  }
}
