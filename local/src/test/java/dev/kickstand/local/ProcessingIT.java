package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.channel.History;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.Simulator.SignedDelivery;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProcessingIT {
  private static final Probes PROBES = new Probes();

  @RegisterExtension static final TestStack stack = new TestStack(PROBES.app());

  private final Streamer streamer = stack.connect(Platform.KICK);

  private static SignedDelivery again(SignedDelivery delivery) {
    return stack.kick().sign("chat.message.sent", delivery.body());
  }

  @Test
  void fiveDeliveriesAtOnceAreAnsweredOnce() {
    SignedDelivery line = streamer.sign("chat", "echo once");

    List<Integer> statuses =
        Concurrently.run(
            Stream.of(line, line, line, again(line), again(line))
                .<Supplier<Integer>>map(each -> () -> stack.deliver(Platform.KICK, each))
                .toList());

    assertThat(statuses).containsOnly(200);
    assertThat(streamer.heard()).containsExactly("once");
  }

  @Test
  void aDuplicateThatTheQueueNoLongerRemembersRunsNothing() {
    List<AwsCall> calls = stack.aws().during(() -> streamer.chat("echo once"));
    String message =
        calls.stream()
            .filter(AwsInterceptor.call("webhook", "SendMessage"))
            .findFirst()
            .orElseThrow()
            .json()
            .path("MessageBody")
            .asText();

    stack.runner().queue("EventsQueue").send(streamer.id().toString(), "another-id", message);

    assertThat(streamer.heard()).containsExactly("once");
    assertThat(PROBES.runs(streamer.id(), "echo")).isEqualTo(1);
  }

  @Test
  void repliesKeepEachChannelsOrder() {
    Streamer other = stack.connect(Platform.KICK);
    List<String> numbers = IntStream.range(0, 25).mapToObj(Integer::toString).toList();

    numbers.forEach(
        number -> List.of(streamer, other).forEach(channel -> channel.chat("echo " + number)));

    assertThat(streamer.heard()).isEqualTo(numbers);
    assertThat(other.heard()).isEqualTo(numbers);
  }

  @Test
  void anEventOfAChannelThatIsNotOursHasNoEffect() {
    Streamer stranger = stack.stranger(Platform.KICK);

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () -> {
                  assertThat(stack.deliver(Platform.KICK, stranger.sign("chat", "echo hi")))
                      .isEqualTo(200);
                  stack.settle();
                });

    assertThat(calls)
        .filteredOn(call -> call.caller().equals("processor"))
        .extracting(AwsCall::action)
        .containsOnly("GetItem");
    assertThat(stranger.heard()).isEmpty();
  }

  @Test
  void oldChatIsModeratedButNotAnswered() {
    List<SignedDelivery> lines =
        List.of(streamer.sign("chat", "echo late"), streamer.sign("chat", "echo forbidden"));
    stack.clock.advance(Duration.ofMinutes(15));

    lines.forEach(line -> assertThat(stack.deliver(Platform.KICK, again(line))).isEqualTo(200));

    assertThat(streamer.heard()).isEmpty();
    assertThat(PROBES.runs(streamer.id(), "guard")).isEqualTo(1);
    assertThat(PROBES.runs(streamer.id(), "echo")).isZero();
  }

  @Test
  void aHandlerCanKeepAnEventFromTheLaterOnes() {
    streamer.chat("echo forbidden");

    assertThat(streamer.heard()).containsExactly("stopped");
  }

  @Test
  void anEditAppliesToTheNextLine() {
    List.of("greet", "set hi", "greet").forEach(streamer::chat);
    assertThat(streamer.heard()).containsExactly("hello", "hi");

    streamer.settings().update(Probes.GREETING, old -> new Probes.Greeting("from outside"));
    streamer.chat("greet");

    assertThat(streamer.heard()).endsWith("from outside");
  }

  @Test
  void aTitleMayGoBackToWhatItWas() {
    List.of("A", "B", "A")
        .forEach(title -> streamer.trigger("metadata", "viewer", Role.VIEWER, title));

    assertThat(streamer.heard()).containsExactly("A", "B", "A");
  }

  @Test
  void anUnknownTypeReachesItsHandlerWithItsFields() {
    String body =
        "{\"broadcaster\":{\"user_id\":" + streamer.account().id() + "},\"text\":\"kept\"}";

    stack.deliver(Platform.KICK, stack.kick().sign("channel.invented", body));

    assertThat(streamer.heard()).containsExactly("kept");
  }

  @Test
  void aBodyReplayedUnderMadeUpTypesDoesNotGrowTheStatistics() {
    String body = streamer.sign("chat", "hello").body();

    List.of("made.up", "also.made.up")
        .forEach(type -> stack.deliver(Platform.KICK, stack.kick().sign(type, body)));

    assertThat(streamer.heard()).isEmpty();
    assertThat(stack.stores().statistics().of(streamer.id()).lastDelivery())
        .containsOnlyKeys("other");
  }

  @Test
  void ticksComeWhileLiveAndOnceWhenAskedFor() {
    streamer.chat("wake");
    stack.settle();
    stack.run("ticker");
    stack.run("ticker");
    assertThat(streamer.heard()).containsExactly("tick live=false lines=1");

    // Nothing here subscribes to the start of a stream, as if that event had been lost.
    assertThat(streamer.trigger("online", "viewer", Role.VIEWER, null)).isEmpty();
    stack.run("ticker");
    streamer.trigger("offline", "viewer", Role.VIEWER, null);
    stack.run("ticker");

    assertThat(streamer.heard())
        .as("the bot's own line did not count")
        .containsExactly("tick live=false lines=1", "tick live=true lines=1");
  }

  @Test
  void oneIdFollowsAnEventThroughTheLogsAndTheHistory() {
    streamer.chat("echo traced");
    stack.settle();

    History.Entry entry = stack.stores().history().of(streamer.id()).findFirst().orElseThrow();
    assertThat(entry.said()).containsExactly("traced");
    assertThat(stack.logs())
        .filteredOn(line -> line.path("eventId").asText().equals(entry.eventId()))
        .extracting(line -> line.path("function").asText())
        .containsExactlyInAnyOrder("webhook", "processor", "sender");
    assertThat(stack.stores().statistics().of(streamer.id()).lastDelivery())
        .containsOnlyKeys("chat.message.sent");
  }
}
