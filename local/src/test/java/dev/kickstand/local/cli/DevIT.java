package dev.kickstand.local.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dev} as a process, and the commands against it with --data. */
@Order(2)
@Tag("own-emulators")
class DevIT {
  @TempDir Path folder;
  private Terminal terminal;

  @BeforeEach
  void openTerminal() {
    terminal = new Terminal(folder, Clock.systemUTC());
  }

  @Test
  void answersPingTakesCommandsAndKeepsEverythingOverARestart() throws IOException {
    try (DevProcess dev = new DevProcess(folder);
        KickSimulator signer = new KickSimulator(Clock.systemUTC(), null)) {
      assertThat(dev.printed()).contains("Pong!");
      String playground = dev.printed().replaceFirst("(?s).*Playground +(\\S+).*", "$1");
      assertThat(new Browser().get(URI.create(playground + "/state")).body())
          .contains("Pong!", "verified and stored", dev.origin().toString());
      assertThat(run("run", "reconciler").output()).contains("checked");
      assertThat(run("doctor").output()).contains("No faults");
      assertThat(run("dev", "--port", "0").cause()).contains("another stack is running on");
      assertThat(run("trigger", "earthquake").cause()).contains("earthquake");

      run(
              "import",
              "commands",
              terminal.write("commands.txt", "!addcom !hi Hello, $(user)"),
              "--channel",
              "kick:streamer")
          .output();
      signer.register(dev.origin());
      assertThat(signer.deliver(signer.sign("chat.message.sent", "not json"))).isEqualTo(200);
      TestStack.eventually().until(() -> dev.printed().contains("parked"));
      dev.end(Process::destroy);
    }
    assertThat(run("status").cause()).contains("no stack is running on");

    try (DevProcess dev = new DevProcess(folder)) {
      assertThat(dev.printed()).contains("kick:1001 (streamer) is still connected");
      assertThat(run("trigger", "chat", "--text", "!hi", "--user", "Ada").output())
          .contains("Delivered chat to kick:1001: 200");
      TestStack.eventually().until(() -> dev.printed().contains("Hello, Ada"));
      assertThat(run("status").output()).contains("1 event: the body is not a JSON object");
    }
  }

  @Test
  void namesABusyPort() {
    try (LoopbackServer squatter =
        new LoopbackServer(0, request -> WebResponse.text(200, "mine"))) {
      String port = Integer.toString(squatter.origin().getPort());
      assertThat(run("dev", "--port", port).cause())
          .contains("cannot listen on port " + port, "--port");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '# nothing'                  | no platform is on
      KICK_CLIENT_ID=id            | KICK_CLIENT_SECRET is not set
      KICK_CLIENT_SECERT=secret    | it looks like KICK_CLIENT_SECRET
      ALLOWED_CHANNELS=some-slug   | ALLOWED_CHANNELS holds 'some-slug'
      PUBLIC_URL=example.com/bot   | PUBLIC_URL must be an origin
      WEBHOOK_MAX_AGE_SECONDS=soon | WEBHOOK_MAX_AGE_SECONDS must be a whole number
      KICK_CLIENT_ID id            | .env, line 1
      """)
  void namesAMissingOrMalformedSetting(String line, String cause) {
    terminal.write(".env", line);
    assertThat(run("dev", "--live", "--port", "0").cause()).contains(cause);
  }

  private Terminal.Result run(String... arguments) {
    return DevProcess.runAgainst(terminal, folder, arguments);
  }
}
