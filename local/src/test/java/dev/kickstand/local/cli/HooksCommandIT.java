package dev.kickstand.local.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kickstand.Platform;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.File;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the receivers of docs/hooks.md as they stand there, and the commands as an operator would.
 */
@Order(2)
@Tag("own-emulators")
class HooksCommandIT {
  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"python, python3, receiver.py", "js, node, receiver.mjs"})
  void takesATestAndRefusesAnotherHooksSignature(String language, String program, String file)
      throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(each -> new File(each, program).canExecute()),
        program + " is needed");
    Matcher code =
        Pattern.compile("(?s)```" + language + "\n(.*?)```")
            .matcher(Files.readString(ProjectFolder.path().resolve("docs/hooks.md")));
    assertThat(code.find()).isTrue();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, LoopbackServer.ipv4Loopback())) {
      port = free.getLocalPort();
    }
    String origin = "http://127.0.0.1:" + port;
    stack.configure("PRIVATE_ORIGINS", origin);
    String channel = stack.connect(Platform.KICK).id().toString();
    aws.announce(folder);
    Terminal terminal = new Terminal(folder, stack.clock);
    Function<String, Terminal.Result> hooks =
        words ->
            terminal.run(
                ("hooks " + words + " --channel " + channel + " --data " + folder).split(" ", -1));

    String secret =
        hooks
            .apply("add --url " + origin + "/own-path")
            .output()
            .replaceFirst("(?s).*(whsec_\\S+).*", "$1");
    ProcessBuilder builder =
        new ProcessBuilder(
                program, Files.writeString(folder.resolve(file), code.group(1)).toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .putAll(
            Map.of(
                "WEBHOOK_SECRET", secret, "PORT", Integer.toString(port), "PYTHONUNBUFFERED", "1"));
    Process receiver = builder.start();
    try {
      TestStack.eventually()
          .ignoreExceptions()
          .until(
              () -> {
                new Socket(LoopbackServer.ipv4Loopback(), port).close();
                return true;
              });
      assertThat(hooks.apply("test").output()).contains("Delivered", "204");
      assertThat(receiver.inputReader(UTF_8).readLine()).isEqualTo("Test {}");

      hooks.apply("add --url " + origin + "/second --events followed").output();
      assertThat(hooks.apply("test").cause()).contains("name one of these");
      assertThat(hooks.apply("test --url " + origin + "/second").cause()).contains("answered 401");
      assertThat(hooks.apply("add --url " + origin + " --events Folowed").cause())
          .contains("--events", "'Folowed'", "Followed");
      hooks.apply("remove --url " + origin + "/second").output();
      assertThat(hooks.apply("list").output())
          .contains("1 delivered", origin + "/…")
          .doesNotContain("own-path", secret, "answered 401");
    } finally {
      receiver.destroyForcibly();
    }
  }
}
