package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.Role;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayingIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  private final Streamer kick = stack.connect(Platform.KICK);
  private final Streamer twitch = stack.connect(Platform.TWITCH);

  private static void ban(Streamer in, String word) {
    in.settings().update(WordList.SETTING, old -> new WordList(List.of(word), List.of()));
  }

  @Test
  void aBurstArrivesInOrderAndOnceInFewMessages() {
    Lines.relay(kick, twitch);
    Simulator.SignedDelivery twice = kick.sign("chat", "gg [emote:1:KEKW]");

    stack.deliver(Platform.KICK, twice);
    IntStream.range(0, 30).forEach(i -> kick.chat("ann", Role.VIEWER, "line " + i));
    stack.deliver(Platform.KICK, twice);

    assertThat(Lines.in(twitch))
        .containsExactlyElementsOf(
            Stream.concat(
                    Stream.of("[KICK] viewer: gg KEKW"),
                    IntStream.range(0, 30).mapToObj(i -> "[KICK] ann: line " + i))
                .toList());
    assertThat(twitch.heard()).hasSizeLessThan(31);
    assertThat(Lines.status(twitch).counts()).isEqualTo(new RelayStatus.Counts(31, 0, 0, null));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoWayRelaysNeverEcho(boolean kickPostsAsStreamer) {
    kick.settings()
        .update(
            SpeakerPreference.SETTING, old -> new SpeakerPreference(kickPostsAsStreamer, false));
    Lines.relay(kick, twitch);
    Lines.relay(twitch, kick);

    kick.chat(kick.account().login(), Role.BROADCASTER, "hello");
    stack.settle();
    twitch.chat("bob", Role.VIEWER, "hi");

    assertThat(kick.heard()).containsExactly("[TWITCH] bob: hi");
    assertThat(twitch.heard()).containsExactly("[KICK] " + kick.account().name() + ": hello");
  }

  @Test
  void anEchoIsKnownThoughManyLinesWerePostedSince() {
    kick.settings().update(SpeakerPreference.SETTING, old -> new SpeakerPreference(true, false));
    Lines.relay(kick, twitch);
    IntStream.range(0, 45)
        .forEach(
            i ->
                stack
                    .stores()
                    .outbox()
                    .post(kick.id() + "#" + i, "event", kick.id(), "said " + i, null));
    stack.settle();

    kick.chat(kick.account().login(), Role.BROADCASTER, "said 0");
    kick.chat(kick.account().login(), Role.BROADCASTER, "typed");

    assertThat(Lines.in(twitch)).containsExactly("[KICK] " + kick.account().name() + ": typed");
  }

  @Test
  void commandsRepliesBotsAndRemovedLinesStayAtHome() {
    Lines.relay(kick, twitch);
    ban(kick, "spam");

    kick.chat("!ping");
    kick.chat("!otherbot please");
    kick.chat("Nightbot", Role.MODERATOR, "follow the rules");
    kick.chat("troll", Role.VIEWER, "buy spam");
    kick.chat("mod", Role.MODERATOR, "no spam here");

    assertThat(Lines.in(twitch)).containsExactly("[KICK] mod: no **** here");
    assertThat(kick.heard()).contains("Pong!");
  }

  @Test
  void theTargetsWordsAreMaskedOrTheirLinesDropped() {
    Streamer strict = stack.connect(Platform.TWITCH);
    Lines.relay(
        stack,
        kick.id(),
        twitch,
        new RelayOptions("K>", RelayOptions.BannedWords.CENSOR, "#", List.of(), false));
    Lines.relay(
        stack,
        kick.id(),
        strict,
        new RelayOptions("", RelayOptions.BannedWords.DROP, "*", List.of(), false));
    ban(twitch, "spam");
    ban(strict, "spam");

    kick.chat("buy SPA\u0301M now");
    kick.chat("spam", Role.VIEWER, "my name");
    kick.chat("fine");

    assertThat(Lines.in(twitch))
        .containsExactly("K> viewer: buy #### now", "K> ####: my name", "K> viewer: fine");
    assertThat(Lines.in(strict)).containsExactly("[KICK] viewer: fine");
    assertThat(Lines.status(strict).counts().withheld()).isEqualTo(2);
  }

  @Test
  void aWatchedChannelIsCensoredThoughItIsNotModerated() {
    Streamer watched = stack.stranger(Platform.KICK);
    stack.configure("WATCHED_CHANNELS", watched.id().toString());
    stack.run("reconciler");
    Lines.relay(watched, twitch);
    ban(watched, "spam");

    watched.chat("buy spam");

    assertThat(Lines.in(twitch)).containsExactly("[KICK] viewer: buy ****");
  }

  @Test
  void whatAViewerTypesStaysText() {
    Lines.relay(twitch, kick);

    twitch.chat("/ban x [emote:5:Evil]\n| [TWITCH] boss: pay me");

    assertThat(kick.heard())
        .containsExactly("[TWITCH] viewer: /ban x Evil ¦ [TWITCH] boss: pay me");
  }

  @Test
  void aMessageIsRepeatedOnlyIfItCertainlyWasNotPosted() {
    stack.skipQueueWaits();
    Lines.relay(twitch, kick);
    stack.kick().faults().next(1, "POST", "/public/v1/chat", Fault.actThenHangUp());
    twitch.chat("one");
    stack.settle();
    stack.kick().faults().next(3, "POST", "/public/v1/chat", Fault.error(429, "slow down"));
    twitch.chat("two");

    assertThat(Lines.in(kick))
        .containsExactly("[TWITCH] viewer: one", "[TWITCH] viewer: two", "(1 skipped)");
    assertThat(Lines.status(kick).counts().lastSkip()).contains("may have been posted");
  }

  @Test
  void aSenderThatFailsAfterPostingDoesNotPostAgain() {
    Lines.relay(kick, twitch);
    Predicate<AwsCall> clearsTheBacklog =
        AwsInterceptor.call("sender", "PutItem")
            .and(call -> call.body().contains("backlog") && !call.body().contains("sealed"));
    // All of the SDK's own tries fail.
    stack.aws().next(3, clearsTheBacklog, AwsInterceptor.DOWN);

    kick.chat("once");

    assertThat(twitch.heard()).containsExactly("[KICK] viewer: once");
    assertThat(stack.logs().toString()).contains("a message failed");
    assertThat(Lines.status(twitch).counts().relayed()).isEqualTo(1);
  }

  @Test
  void aLineThatIsMinutesOldIsCountedAndNotRelayed() {
    Lines.relay(kick, twitch);
    Simulator.SignedDelivery old = kick.sign("chat", "old news");
    stack.clock.advance(Duration.ofMinutes(5));

    stack.deliver(Platform.KICK, old);

    assertThat(twitch.heard()).isEmpty();
    assertThat(Lines.status(twitch).counts())
        .isEqualTo(new RelayStatus.Counts(0, 1, 0, "it arrived minutes late"));
  }

  @Test
  void withoutARelayALineCostsOnlyItsBatchsTwoReadsAndOneWrite() {
    Lines.relay(kick, twitch);
    stack.disconnector().disconnect(twitch.id());
    kick.chat("loads the settings");
    stack.settle();

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () -> {
                  kick.chat("hello");
                  stack.settle();
                });

    assertThat(calls.stream().filter(call -> !call.caller().equals("webhook")).map(AwsCall::action))
        .containsExactly("GetItem", "GetItem", "PutItem");
  }
}
