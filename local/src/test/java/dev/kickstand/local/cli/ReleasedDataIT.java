package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.dashboard.page.PageLayout;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** A released build fills a data folder and is killed, and this build carries on with it. */
@EnabledIfSystemProperty(
    named = "released.home",
    matches = ".+",
    disabledReason = ".ci/upgrade builds the release, and runs this")
@Isolated("A queued command gets no answer once it is old")
@Tag("own-emulators")
class ReleasedDataIT {
  @TempDir Path folder;
  @AutoClose private final KickSimulator kick = new KickSimulator(Clock.systemUTC(), null);
  @AutoClose private final TwitchSimulator twitch = new TwitchSimulator(Clock.systemUTC(), null);
  private final ChannelId source = new ChannelId(Platform.KICK, kick.defaultStreamer().id());
  private final ChannelId target = new ChannelId(Platform.TWITCH, twitch.defaultStreamer().id());
  private final Browser browser = new Browser();

  @Test
  void allThatTheReleaseStoredGoesOnWorking() throws Exception {
    Terminal terminal = new Terminal(folder, Clock.systemUTC());
    terminal.write(
        ".env",
        Stream.of(kick, twitch)
            .flatMap(platform -> platform.settings().entrySet().stream())
            .map(Object::toString)
            .collect(joining("\n", "ALLOWED_CHANNELS=*\n", "\n")));
    fillWithTheRelease(terminal.write("words.txt", "turnip\n"));
    assertThat(kick.chat().posted(source)).containsExactly("Deaths: 1");
    kick.faults().clear();

    try (DevProcess dev = new DevProcess(folder, "--live")) {
      kick.register(dev.origin());

      TestStack.eventually().until(() -> kick.chat().posted(source).contains("Deaths: 2"));
      TestStack.eventually().until(() -> kick.chat().deletedMessageIds().size() == 1);

      chat(Role.VIEWER, "still relayed");
      TestStack.eventually().until(() -> String.join("\n", relayed()).contains("still relayed"));
      assertThat(relayed()).noneMatch(line -> line.contains("turnip"));
      assertThat(kick.chat().posted(source)).doesNotHaveDuplicates();

      assertThat(browser.get(dev.origin().resolve(PageLayout.address(source, "commands"))).body())
          .as("the sign-in holds")
          .contains("!deaths");
      assertThat(DevProcess.runAgainst(terminal, folder, "status").output())
          .contains("working, connected", "1 event: the body is not a JSON object")
          .doesNotContain("needs reconnect");
      assertThat(DevProcess.runAgainst(terminal, folder, "replay").output()).contains("1 event");
    }
  }

  private void fillWithTheRelease(String words) throws Exception {
    try (DevProcess dev = new DevProcess(release(), "--live")) {
      kick.register(dev.origin());
      twitch.register(dev.origin());
      assertThat(
              browser
                  .get(
                      browser.consent(
                          dev.origin(), kick, kick.defaultStreamer(), AccountRole.STREAMER))
                  .statusCode())
          .isLessThan(400);
      assertThat(Browser.connect(dev.origin(), twitch, twitch.defaultStreamer())).isLessThan(400);
      Files.writeString(folder.resolve("commands.txt"), "!addcom !deaths -cd=0 Deaths: $(count)");
      runRelease("import", "commands", "commands.txt", "--channel", source.toString());
      runRelease("import", "words", words, "--channel", source.toString());
      runRelease("relay", "add", "--from", source.toString(), "--to", target.toString());
      chat(Role.VIEWER, "!deaths");
      TestStack.eventually().until(() -> kick.chat().posted(source).contains("Deaths: 1"));
      assertThat(kick.deliver(kick.sign("chat.message.sent", "not json"))).isEqualTo(200);
      TestStack.eventually().until(() -> dev.printed().contains("parked"));

      // While Kick refuses the delete, the release keeps this message and the next in its queue.
      kick.faults().always("DELETE", "/public/v1/chat/*", Fault.error(503, "busy"));
      chat(Role.VIEWER, "turnip");
      chat(Role.MODERATOR, "!deaths");
      TestStack.eventually().until(() -> dev.printed().contains("the handler failed"));
      dev.end(Process::destroyForcibly);
    }
  }

  private List<String> relayed() {
    return twitch.chat().posts().stream().map(post -> post.line().text()).toList();
  }

  private void chat(Role role, String text) {
    User streamer = kick.defaultStreamer();
    assertThat(kick.trigger(new Simulator.Trigger("chat", streamer, "a_" + role, role, text)))
        .containsExactly(200);
  }

  private void runRelease(String... arguments) throws Exception {
    ProcessBuilder builder = release();
    builder.command().addAll(List.of(arguments));
    builder.command().addAll(List.of("--data", "data"));
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
  }

  private ProcessBuilder release() {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("released.home"), "kickstand").toString());
    builder.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
    return builder.directory(folder.toFile()).redirectErrorStream(true);
  }
}
