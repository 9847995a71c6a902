package dev.kickstand.local.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.bot.Handlers;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Transport;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.Shell;
import dev.kickstand.local.cli.Kickstand;
import dev.kickstand.local.dev.DevStack;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.targets.LocalTarget;
import dev.kickstand.local.targets.RunningStack;
import dev.kickstand.platform.Delivery;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.stack.Stack;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code connect} and {@code trigger}, against the stack that {@code dev} starts. */
class TwitchCommandLineIT {
  private static final Pattern PAGE = Pattern.compile("Open (\\S+) and confirm");

  @TempDir static Path data;

  private static DevStack dev;

  private final StringWriter output = new StringWriter();

  @BeforeAll
  static void start() {
    dev =
        new DevStack(
            new DevStack.Options(0, data, false, false),
            new PrintWriter(Writer.nullWriter()),
            shell());
    dev.start(Handlers.app());
  }

  @AfterAll
  static void stop() {
    dev.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      streamer | agree   | 0 | twitch:2001 (streamer) is connected.
      stranger | agree   | 1 | (stranger) is not in ALLOWED_CHANNELS
      streamer | decline | 1 | the code was declined or has expired
      """)
  void connectWaitsForTheCodeToBeConfirmed(String login, String decision, int exit, String words) {
    CompletableFuture<Integer> command =
        CompletableFuture.supplyAsync(() -> run("connect", "twitch"));
    URI page =
        URI.create(
            TestStack.eventually()
                .until(() -> PAGE.matcher(output.toString()), Matcher::find)
                .group(1));

    Transport.standalone()
        .send(Call.of("POST", page).form(Params.of("login", login).and("decision", decision)));

    assertThat(command.join()).isEqualTo(exit);
    assertThat(output.toString()).contains(words).doesNotContain("twitch-", "do not flow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      trigger cheer --text 7           | 0 | Delivered cheer to twitch:2001
      trigger chat --channel twitch    | 0 | Delivered chat to twitch:2001
      trigger kicks --channel twitch   | 1 | Twitch has no event 'kicks'
      trigger raid --user no/login     | 1 | a Twitch login is
      connect kick                     | 1 | only twitch connects by a code
      connect twitch --role bot        | 1 | TWITCH_BOT_ACCOUNT is not set
      """)
  void aCommandSaysWhatBecameOfIt(String line, int exit, String words) {
    assertThat(run(line.split(" ", -1))).isEqualTo(exit);
    assertThat(output.toString()).contains(words);
  }

  @Test
  void aPrintedInputVerifiesOnTheStackThatSignedIt() {
    assertThat(run("trigger", "cheer", "--print")).isZero();
    JsonNode input = Json.OWN.tree(output.toString());
    Map<String, String> headers =
        input
            .path("headers")
            .propertyStream()
            .collect(toMap(Map.Entry::getKey, header -> header.getValue().asText()));
    Delivery delivery = new Delivery(headers, input.path("body").asText().getBytes(UTF_8));

    Stack target = new LocalTarget(RunningStack.require(data), Clock.systemUTC()).stack();

    assertThat(
            new PlatformWiring(new InvocationContext(target, Deadline.none()))
                .platforms()
                .receive(Platform.TWITCH, delivery))
        .isInstanceOf(VerificationResult.Genuine.class);
  }

  private int run(String... arguments) {
    PrintWriter writer = new PrintWriter(output, true);
    return Kickstand.run(
        shell(),
        writer,
        writer,
        Stream.concat(Stream.of(arguments), Stream.of("--data", data.toString()))
            .toArray(String[]::new));
  }

  private static Shell shell() {
    return new Shell(Map.of(), data, ProjectFolder.path(), Clock.systemUTC());
  }
}
