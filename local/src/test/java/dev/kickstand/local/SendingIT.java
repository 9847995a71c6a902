package dev.kickstand.local;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.simulator.Fault;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SendingIT {
  private static final String CHAT = "/public/v1/chat";

  @RegisterExtension static final TestStack stack = new TestStack(app());

  private final Streamer streamer = stack.connect(Platform.KICK);

  private static App app() {
    App app = new App();
    app.on(ChatMessage.class, "parrot", (line, channel) -> channel.reply(line.text()))
        .needs(Permission.CHAT);
    return app;
  }

  private ChannelStatistics.Summary activity() {
    return stack.stores().statistics().of(streamer.id());
  }

  private void queue(String id, String text) {
    stack.stores().outbox().post(streamer.id() + id, "event", streamer.id(), text, null);
  }

  /** The parrot would answer itself without end if it heard itself. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBotKnowsItsOwnLinesUnderAnyName(boolean asStreamer) {
    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(asStreamer, false));
    // Only an echo that comes after the platform's answer shows who the app's bot is.
    stack
        .aws()
        .always(
            AwsInterceptor.call("webhook", "SendMessage"),
            endpoint -> {
              TestStack.eventually().until(() -> stack.runner().queue("OutboxQueue").size() == 0);
              return endpoint.get();
            });

    streamer.chat("one [emote:1:KEKW]");
    assertThat(streamer.heard()).containsExactly("one KEKW");
    streamer.chat("another", Role.VIEWER, "one KEKW");
    streamer.chat(streamer.account().login(), Role.BROADCASTER, "the streamer is heard");

    assertThat(streamer.heard()).containsExactly("one KEKW", "one KEKW", "the streamer is heard");
  }

  @Test
  void anEchoThatOvertakesThePlatformsAnswerIsRecognised() {
    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(true, false));
    stack
        .kick()
        .faults()
        .next(
            1,
            "POST",
            CHAT,
            endpoint -> {
              WebResponse answer = endpoint.get();
              return Fault.delay(Duration.ofMillis(500)).answer(() -> answer);
            });

    streamer.chat("once");

    assertThat(streamer.heard()).containsExactly("once");
  }

  @Test
  void longTextGoesOutInOrderAndARetryResumesAtTheFailedPart() {
    stack.skipQueueWaits();
    String text = IntStream.range(0, 200).mapToObj(i -> "word" + i).collect(joining(" "));
    stack.kick().faults().next(1, "POST", CHAT, Supplier::get);
    stack.kick().faults().next(3, "POST", CHAT, Fault.error(429, "slow down"));

    queue("long", text);
    queue("next", "next");

    assertThat(streamer.heard()).hasSize(4);
    assertThat(String.join(" ", streamer.heard())).isEqualTo(text + " next");
    assertThat(activity().droppedLines()).isZero();
  }

  @Test
  void aLineThatIsQueuedAgainLaterIsNotPostedAgain() {
    List<AwsCall> calls = stack.aws().during(() -> queue("line", "once"));

    stack
        .runner()
        .queue("OutboxQueue")
        .send(
            streamer.id().toString(),
            "another-id",
            calls.get(0).json().path("MessageBody").asText());

    assertThat(streamer.heard()).containsExactly("once");
    assertThat(activity().droppedLines()).isZero();
  }

  @Test
  void aSendWithAnUnknownOutcomeIsCountedAndNotRepeated() {
    stack.kick().faults().next(1, "POST", CHAT, Fault.actThenHangUp());
    stack.kick().faults().next(1, "POST", CHAT, Fault.error(500, "oops"));

    List.of("posted", "lost", "fine").forEach(text -> queue(text, text));

    assertThat(streamer.heard()).containsExactly("posted", "fine");
    assertThat(activity().droppedLines()).isEqualTo(2);
    assertThat(activity().lastDrop().reason()).contains("may have been posted", "oops");
  }

  @Test
  void aLineThatKickDoesNotSendIsCounted() {
    stack.kick().quirks().chatNotSent = true;

    queue("line", "hello");

    assertThat(streamer.heard()).isEmpty();
    assertThat(activity().droppedLines()).isEqualTo(1);
  }

  @Test
  void symbolsThatKickRefusesAreSimplifiedAndTheEchoIsStillKnown() {
    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(true, false));
    stack.kick().quirks().specialCharsLimit = 3;

    queue("line", "well ★★★★★ done");

    assertThat(streamer.heard()).containsExactly("well done");
  }

  @Test
  void aLineThatCannotBePostedForTenMinutesIsDropped() {
    stack
        .kick()
        .faults()
        .always(
            "POST",
            CHAT,
            endpoint -> {
              stack.clock.advance(Duration.ofMinutes(4));
              return Fault.cloudflare().answer(endpoint);
            });

    queue("line", "hello");

    assertThat(streamer.heard()).isEmpty();
    assertThat(activity().lastDrop().reason()).contains("ten minutes");
  }
}
