package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.crypto.Ids;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.parking.Parking;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of an event when its handler, its body or our own stores fail. */
class RetryingIT {
  private static final Probes PROBES = new Probes();

  @RegisterExtension static final TestStack stack = new TestStack(PROBES.app());

  private final Streamer streamer = stack.connect(Platform.KICK);

  private List<Parking.Listed> parked() {
    stack.settle();
    return stack.stores().parking().in(streamer.id()).toList();
  }

  @Test
  void aRetryRepeatsNoOtherHandlerNoLineAndNoCount() {
    streamer.chat("flaky");
    streamer.chat("echo after");

    assertThat(streamer.heard()).containsExactly("first", "count 1", "after");
    assertThat(PROBES.runs(streamer.id(), "first")).isEqualTo(1);
    assertThat(PROBES.runs(streamer.id(), "flaky")).isEqualTo(3);
  }

  @Test
  void aPoisonEventIsParkedAloneAndCanBeReplayed() {
    Streamer other = stack.connect(Platform.KICK);
    streamer.chat("poison");
    streamer.chat("echo behind");
    other.chat("echo elsewhere");
    TestStack.eventually().until(() -> !stack.posted(other.id()).isEmpty());
    assertThat(stack.posted(streamer.id())).as("still being retried").isEmpty();
    stack.skipQueueWaits();

    assertThat(streamer.heard()).containsExactly("behind");
    assertThat(PROBES.runs(streamer.id(), "poison")).isEqualTo(5);
    assertThat(parked())
        .singleElement()
        .satisfies(event -> assertThat(event.reason()).contains("poison", "cannot digest this"));

    PROBES.fixed.add(streamer.id());
    int replayed =
        stack.stores().parking().replay(streamer.id(), event -> true, Deadline.none(), () -> {});

    assertThat(replayed).isEqualTo(1);
    assertThat(streamer.heard()).containsExactly("behind", "digested 1");
    assertThat(parked()).isEmpty();
  }

  @Test
  void aDefiniteRefusalIsParkedWithoutARetry() {
    streamer.chat("refused");

    assertThat(parked())
        .singleElement()
        .satisfies(event -> assertThat(event.reason()).contains("no such user"));
    assertThat(PROBES.runs(streamer.id(), "refused")).isEqualTo(1);
  }

  @Test
  void aSlowHandlerHoldsUpNoOtherChannel() {
    Streamer other = stack.connect(Platform.KICK);
    streamer.chat("slow");
    try {
      other.chat("echo one");
      other.chat("echo two");
      TestStack.eventually().until(() -> stack.posted(other.id()).size() == 2);
      assertThat(PROBES.runs(streamer.id(), "slow")).as("still in its first attempt").isEqualTo(1);
    } finally {
      PROBES.gate.release();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "not json at all | not a JSON object",
        "{\"content\": \"whose?\"} | names no channel",
        "{\"broadcaster\": {\"user_id\": ID}, \"content\": []} | does not fit its type"
      })
  void aSignedBodyThatCannotBeReadIsAcknowledgedAndParkedWithItsReason(
      String template, String reason) {
    String body = template.replace("ID", streamer.account().id());

    List<Parking.Listed> before = stack.stores().parking().all().toList();
    assertThat(stack.deliver(Platform.KICK, stack.kick().sign("chat.message.sent", body)))
        .isEqualTo(200);

    stack.settle();
    assertThat(stack.stores().parking().all())
        .filteredOn(event -> !before.contains(event))
        .singleElement()
        .satisfies(event -> assertThat(event.reason()).contains(reason));
  }

  @ParameterizedTest
  @ValueSource(strings = {"garbage", "{\"v\":2,\"notice\":{\"eventId\":\"from a later release\"}}"})
  void aMessageOfAnUnknownFormatIsKeptAndBlocksNothing(String message) {
    long before = stack.stores().parking().all().count();
    stack.runner().queue("EventsQueue").send(streamer.id().toString(), Ids.random(), message);
    streamer.chat("echo behind");

    assertThat(streamer.heard()).containsExactly("behind");
    assertThat(stack.stores().parking().all().count()).isEqualTo(before + 1);
  }

  @Test
  void withTheQueueDownAnAcknowledgedEventStillTakesEffect() {
    stack.aws().always(call -> call.action().equals("SendMessage"), AwsInterceptor.DOWN);
    streamer.chat("echo one");
    streamer.chat("echo two");
    assertThat(stack.run("ticker").problems()).isNotEmpty();
    assertThat(streamer.heard()).isEmpty();

    stack.aws().clear();
    stack.run("ticker");
    stack.run("ticker");

    assertThat(streamer.heard()).containsExactly("one", "two");
    assertThat(stack.stores().eventQueue().spilled()).isZero();
  }

  @Test
  void aWriteWhoseAnswerWasLostIsNotTakenForAnothers() {
    Set<String> lostOnce = ConcurrentHashMap.newKeySet();
    stack
        .aws()
        .always(
            call -> call.action().equals("PutItem") && lostOnce.add(call.body()),
            Fault.actThenHangUp());
    PROBES.fixed.add(streamer.id());

    streamer.chat("poison");

    assertThat(streamer.heard()).containsExactly("digested 1");
    assertThat(PROBES.runs(streamer.id(), "poison")).isEqualTo(1);
  }

  @Test
  void aHandlerThatRanButWasNotMarkedDoneTakesEffectOnce() {
    PROBES.fixed.add(streamer.id());
    stack
        .aws()
        .always(
            AwsInterceptor.call("processor", "PutItem").and(call -> call.body().contains("DONE")),
            endpoint -> {
              stack.clock.advance(Duration.ofSeconds(10));
              return PROBES.runs(streamer.id(), "poison") == 1
                  ? AwsInterceptor.DOWN.answer(endpoint)
                  : endpoint.get();
            });

    streamer.chat("poison");

    assertThat(streamer.heard()).containsExactly("digested 1");
    assertThat(PROBES.runs(streamer.id(), "poison")).isEqualTo(2);
  }

  /** With no echo ever seen, the app's bot can be told only by its words. */
  @Test
  void aRetriedLineIsNotTakenForTheBotsAnswerInTheSameWords() {
    stack.kick().quirks().noChatEcho = true;

    streamer.chat("same words");

    assertThat(streamer.heard()).containsExactly("same words");
    assertThat(PROBES.runs(streamer.id(), "stumble")).isEqualTo(2);
  }

  @Test
  void aLineWrittenBeforeTheBotsIsNotTakenForIt() {
    stack.kick().quirks().noChatEcho = true;
    Simulator.SignedDelivery earlier = streamer.sign("chat", "echo twice");
    stack.clock.advance(Duration.ofSeconds(5));
    streamer.chat("echo echo twice");
    assertThat(streamer.heard()).containsExactly("echo twice");

    stack.deliver(Platform.KICK, earlier);

    assertThat(streamer.heard()).containsExactly("echo twice", "twice");
  }
}
