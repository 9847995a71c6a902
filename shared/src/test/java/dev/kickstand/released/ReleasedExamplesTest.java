package dev.kickstand.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.api.TokenSource;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.http.Call;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.kick.KickSimulator;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.twitch.TwitchClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.platform.commons.support.ReflectionSupport;

/** The first release's docs, unchanged: every Java example compiles, and does what it said. */
@Isolated("reads standard output")
class ReleasedExamplesTest {
  private static CompiledExamples examples;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    examples = new CompiledExamples(folder);
  }

  @AfterAll
  static void close() throws IOException {
    examples.close();
  }

  @Test
  void theReadmeWelcomesAFollower() throws Exception {
    TestChannel channel = TestChannel.kick(registered("README.md 1"));

    assertThat(channel.deliver(channel.events().follow("Ann")).said())
        .containsExactly("Welcome, Ann!");
  }

  @Test
  void tipTotalsCountsTips() throws Exception {
    TestChannel channel = TestChannel.kick(registered("docs/handlers.md 2"));
    channel.deliver(channel.events().tip("Ann", 100, ""));

    assertThat(channel.deliver(channel.events().tip("Bob", 1, "")).said())
        .containsExactly("That makes 101 KICKs so far.");
  }

  /** The example makes the assertion. */
  @Test
  void tipTotalsOwnTestPasses() throws Exception {
    Class<?> test = examples.type("TipTotalsTest");

    ReflectionSupport.invokeMethod(
        test.getDeclaredMethod("countsEachTipOnceEvenWhenRetried"),
        ReflectionSupport.newInstance(test));
  }

  @Test
  void theBuiltInCommandAnswersAndCoolsDown() throws Exception {
    ExampleScope example = examples.fragment("docs/handlers.md 4");
    example.run();
    App app = new App();
    new Commands(List.of(List.of((BuiltIn) example.result))).register(app);
    TestChannel channel = TestChannel.kick(app);

    assertThat(channel.chat("Ann", "!hello").said()).containsExactly("Hello, Ann!");
    assertThat(channel.chat("Ann", "!hello").said()).isEmpty();
  }

  @Test
  void theKickClientReadsAndSpeaks() throws Exception {
    try (KickSimulator kick = new KickSimulator(Clock.systemUTC(), null)) {
      ExampleScope example = against(kick, "docs/kick-client.md 1");
      example.accessToken = kick.grants().accessToken(kick.defaultStreamer(), "chat:write");

      assertThat(printedBy(example)).as("a title, and categories").hasSizeBetween(2, 4);
      assertThat(kick.chat().posted(ChannelId.parse("kick:" + kick.defaultStreamer().id())))
          .containsExactly("Hello, chat!");
    }
  }

  @Test
  void theVerifierPassesOnlyWhatItsKeySigned() throws Exception {
    try (KickSimulator kick = new KickSimulator(Clock.systemUTC(), null)) {
      Simulator.SignedDelivery delivery =
          kick.sign(
              new Simulator.Trigger("follow", kick.defaultStreamer(), "ann", Role.VIEWER, null));
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      headers.putAll(delivery.headers());
      ExampleScope example = against(kick, "docs/kick-client.md 2");
      example.messageId = headers.get("Kick-Event-Message-Id");
      example.timestamp = headers.get("Kick-Event-Message-Timestamp");
      example.signature = headers.get("Kick-Event-Signature");
      example.type = headers.get("Kick-Event-Type");
      example.body = delivery.body().getBytes(UTF_8);

      assertThat(printedBy(example)).as("under Kick's own key").isEmpty();

      URI key = URI.create(kick.settings().get("KICK_API_URL") + "/public/v1/public-key");
      example.verifier =
          KickSignatureVerifier.ofPem(
              Transport.standalone()
                  .send(Call.of("GET", key))
                  .json()
                  .at("/data/public_key")
                  .asText());
      assertThat(printedBy(example)).singleElement().asString().contains("ann");
    }
  }

  /** Not against the simulator, whose streamer has another id than the test kit's. */
  @Test
  void theTwitchHandlerMarksAPoll() throws Exception {
    List<String> calls = new CopyOnWriteArrayList<>();
    try (LoopbackServer twitch =
        new LoopbackServer(
            0,
            request -> {
              calls.add(request.method() + " " + request.path() + " " + request.text());
              return WebResponse.of(
                  200,
                  "application/json",
                  "{\"data\": [{\"id\": \"1\", \"created_at\": \"2026-01-01T00:00:00Z\"}]}");
            })) {
      TestChannel channel = TestChannel.twitch(registered("docs/twitch-client.md 1"));
      channel.useTwitch(
          TwitchClient.builder("id")
              .token(TokenSource.of("token"))
              .apiOrigin(twitch.origin())
              .build());

      String poll =
          """
          {"id": "1", "broadcaster_user_id": "1001", "title": "Which map?", "status": "completed",
           "started_at": "2026-01-01T00:00:00Z", "ended_at": "2026-01-01T00:02:00Z"}
          """;

      channel.deliver(channel.events().other("channel.poll.end", poll));

      assertThat(calls)
          .singleElement()
          .asString()
          .startsWith("POST /helix/streams/markers ")
          .contains("\"Poll: Which map?\"");
    }
  }

  @Test
  void theTwitchClientReadsAndStartsAPoll() throws Exception {
    try (TwitchSimulator twitch = new TwitchSimulator(Clock.systemUTC(), null)) {
      ExampleScope example = against(twitch, "docs/twitch-client.md 2");
      example.accessToken =
          twitch.grants().accessToken(twitch.defaultStreamer(), "channel:manage:polls");

      assertThat(printedBy(example)).as("the top categories").hasSize(3);

      TwitchClient streamer =
          example.new Factories()
              .builder(example.clientId)
              .token(TokenSource.of(example.accessToken))
              .build();
      assertThat(streamer.polls().list(twitch.defaultStreamer().id()).map(poll -> poll.title()))
          .containsExactly("Which map?");
    }
  }

  private static App registered(String heading) throws ReflectiveOperationException {
    ExampleScope example = examples.fragment(heading);
    example.run();
    return example.app;
  }

  private static ExampleScope against(Simulator simulator, String heading)
      throws ReflectiveOperationException {
    String platform = simulator.platform().key().toUpperCase(Locale.ROOT);
    ExampleScope example = examples.fragment(heading);
    example.simulatorSettings = simulator.settings();
    example.clientId = simulator.settings().get(platform + "_CLIENT_ID");
    example.clientSecret = simulator.settings().get(platform + "_CLIENT_SECRET");
    return example;
  }

  private static List<String> printedBy(ExampleScope example) {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      example.run();
    } finally {
      System.setOut(usual);
    }
    return printed.toString(UTF_8).lines().toList();
  }
}
