package dev.kickstand.local.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** {@code dev --live} as a process that is killed. */
@Isolated("A queued answer is dropped after 30 seconds, and the restart must fit into them")
@Tag("own-emulators")
class DevLiveIT {
  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void openTerminal() {
    terminal = new Terminal(folder, Clock.systemUTC());
  }

  @Test
  void liveUsesTheSettingsPlatformAndLosesNothingToAKill() throws IOException {
    try (KickSimulator kick = new KickSimulator(Clock.systemUTC(), null)) {
      User streamer = kick.defaultStreamer();
      ChannelId channel = new ChannelId(Platform.KICK, streamer.id());
      terminal.write(
          ".env",
          kick.settings().entrySet().stream()
              .map(Object::toString)
              .collect(joining("\n", "ALLOWED_CHANNELS=" + channel + "\n", "\n")));

      try (DevProcess dev = new DevProcess(folder, "--live")) {
        kick.register(dev.origin());
        Browser browser = new Browser();
        assertThat(
                browser
                    .get(browser.consent(dev.origin(), kick, streamer, AccountRole.STREAMER))
                    .statusCode())
            .isLessThan(400);
        assertThat(run("trigger", "chat").cause()).contains("--live");
        assertThat(dev.printed()).contains("Dashboard").doesNotContain("Playground");
        run("import", "words", terminal.write("words.txt", "turnip\n")).output();
        assertThat(kick.deliver(kick.sign("chat.message.sent", "not json"))).isEqualTo(200);
        TestStack.eventually().until(() -> dev.printed().contains("parked"));

        // While Kick refuses the deletes and the answers, they stay in their queues.
        kick.faults().always("DELETE", "/public/v1/chat/*", Fault.error(503, "busy"));
        kick.faults().always("POST", "/public/v1/chat", Fault.error(503, "busy"));
        for (int i = 0; i <= 30; i++) {
          Simulator.SignedDelivery line =
              kick.sign(
                  new Simulator.Trigger(
                      "chat",
                      streamer,
                      "viewer" + i % 6,
                      Role.VIEWER,
                      i < 30 ? "turnip" : "!ping"));
          assertThat(
                  List.of(
                      kick.deliver(line),
                      kick.deliver(kick.sign("chat.message.sent", line.body()))))
              .containsOnly(200);
        }
        // A timeout that is under way at the kill would be sent again, which does no harm.
        TestStack.eventually().until(() -> dev.printed().split("carried out").length == 7);
        assertThat(
                TestStack.eventually()
                    .until(
                        () -> run("status").output(),
                        status -> status.contains("deletes, next try in")))
            .contains("busy");
        dev.end(Process::destroyForcibly);
      }
      assertThat(run("status").cause()).contains("no stack is running on");
      assertThat(kick.chat().posted(channel)).isEmpty();
      kick.faults().clear();

      try (DevProcess dev = new DevProcess(folder, "--live")) {
        kick.register(dev.origin());
        TestStack.eventually().until(() -> kick.chat().posted(channel).contains("Pong!"));
        TestStack.eventually().until(() -> kick.chat().deletedMessageIds().size() == 30);
        assertThat(kick.chat().bans()).hasSize(6);
        assertThat(kick.chat().posted(channel)).doesNotHaveDuplicates();
        assertThat(run("status").output())
            .contains("working, connected", "1 event: the body is not a JSON object");
        assertThat(run("export").output()).contains("turnip");
      }
      assertThat(run("dev", "--port", "0").cause()).contains("holds the grants of real accounts");
    }
  }

  private Terminal.Result run(String... arguments) {
    return DevProcess.runAgainst(terminal, folder, arguments);
  }
}
