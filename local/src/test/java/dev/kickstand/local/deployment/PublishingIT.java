package dev.kickstand.local.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.Platform;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.json.Json;
import dev.kickstand.local.ProjectFolder;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the processor sends to EventBridge, and what it makes of the answers, given here by the tap.
 */
class PublishingIT {
  private static final Predicate<AwsCall> PUT = AwsInterceptor.call("processor", "PutEvents");
  private static final Fault TAKEN =
      endpoint ->
          AwsCall.success(
              Map.of("FailedEntryCount", 0, "Entries", List.of(Map.of("EventId", "1"))));
  private static final Fault NOT_TAKEN =
      endpoint ->
          AwsCall.success(
              Map.of(
                  "FailedEntryCount",
                  1,
                  "Entries",
                  List.of(Map.of("ErrorCode", "InternalFailure", "ErrorMessage", "try again"))));

  @RegisterExtension
  static final TestStack stack = new TestStack(app()).withParameter("PublishEvents", "true");

  private final Streamer streamer = stack.connect(Platform.KICK);

  private static App app() {
    App app = new App();
    app.on(
        ChatMessage.class,
        "echo",
        (line, channel) -> line.text().equals("!ping"),
        (line, channel) -> {
          channel.stopHere();
          channel.say("Pong!");
        });
    app.on(Tick.class, "tock", (tick, channel) -> channel.say("Tock"));
    return app;
  }

  private List<JsonNode> published() {
    stack.settle();
    return stack.aws().calls().stream()
        .filter(PUT)
        .map(call -> Json.OWN.tree(call.json().at("/Entries/0/Detail").asText()))
        .filter(detail -> detail.path("channel").asText().equals(streamer.id().toString()))
        .toList();
  }

  @Test
  void publishesOnceThoughTheEventComesTwiceAndAHandlerStopsIt() {
    stack.aws().always(PUT, TAKEN);
    streamer.chat("!ping");
    JsonNode first = published().get(0);
    VerifiedEvent again =
        new VerifiedEvent(
            first.path("id").asText(),
            Platform.KICK,
            streamer.id(),
            new Topic("chat.message.sent", "1"),
            "again",
            stack.clock.instant(),
            first.path("payload").toString());
    stack
        .runner()
        .queue("EventsQueue")
        .send(streamer.id().toString(), "again", Envelope.of(again).json());

    assertThat(published()).containsExactly(first);
    assertThat(streamer.heard()).containsExactly("Pong!");
  }

  @Test
  void hasTheShapeThatTheManualShows() throws IOException {
    stack.aws().always(PUT, TAKEN);
    streamer.chat("Hello");
    String manual = Files.readString(ProjectFolder.path().resolve("docs/event-bus.md"));
    int start = manual.indexOf("```json") + "```json".length();
    JsonNode shown =
        Json.OWN.tree(manual.substring(start, manual.indexOf("```", start))).path("detail");

    JsonNode detail = published().get(0);
    assertThat(names(detail)).isEqualTo(names(shown));
    assertThat(names(detail.path("data"))).isEqualTo(names(shown.path("data")));
    assertThat(detail.at("/data/text").asText()).isEqualTo("Hello");
    assertThat(detail.at("/payload/content").asText()).isEqualTo("Hello");
  }

  private static Set<String> names(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).collect(toSet());
  }

  @Test
  void repeatsAnEntryThatWasNotTakenAndNoOtherHandler() {
    stack.aws().next(1, PUT, NOT_TAKEN);
    stack.aws().always(PUT, TAKEN);
    streamer.chat("!ping");

    assertThat(published()).hasSize(2);
    assertThat(streamer.heard()).containsExactly("Pong!");
  }

  @Test
  void publishesLateChatButNoTick() {
    stack.aws().always(PUT, TAKEN);
    Simulator.SignedDelivery line = streamer.sign("chat", "!ping");
    stack.clock.advance(Duration.ofMinutes(5));
    assertThat(stack.deliver(Platform.KICK, line)).isEqualTo(200);
    stack
        .stores()
        .eventQueue()
        .enqueue(
            Envelope.tick(streamer.id(), stack.clock.instant(), new Envelope.TickData(true, 0)));

    assertThat(published())
        .map(detail -> detail.path("platformType").asText())
        .containsExactly("chat.message.sent");
    assertThat(streamer.heard()).containsExactly("Tock");
  }

  @ParameterizedTest
  @CsvSource({"30000, ''", "50000, payload", "80000, payload data"})
  void leavesOutWhatWouldNotFit(int characters, String omitted) {
    stack.aws().always(PUT, TAKEN);
    ObjectNode body = (ObjectNode) Json.WIRE.tree(streamer.sign("chat", "x").body());
    // Two bytes each, and the text stands twice in the data and once in the payload.
    body.put("content", "é".repeat(characters));
    assertThat(
            stack.deliver(
                Platform.KICK, stack.kick().sign("chat.message.sent", Json.WIRE.write(body))))
        .isEqualTo(200);

    JsonNode detail = published().get(0);
    assertThat(detail.path("omitted").valueStream().map(JsonNode::asText).collect(joining(" ")))
        .isEqualTo(omitted);
    assertThat(Json.WIRE.write(detail).getBytes(UTF_8)).hasSizeLessThan(256_000);
  }

  @Test
  void subscribesToNoMoreThanTheHandlersNeed() {
    assertThat(streamer.trigger("follow", "viewer", Role.VIEWER, null)).isEmpty();
  }
}
