package dev.kickstand.local.quirks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.local.cli.Deployment;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which Kick has refused the bot's lines. */
class KickChatQuirksIT {
  private static final String CHAT = "/public/v1/chat";

  @Order(1)
  @RegisterExtension
  static final TestStack stack = new TestStack().withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  private final Owner owner = Owner.on(Platform.KICK, stack);
  private final Streamer streamer = owner.streamer();

  @AfterEach
  void leave() {
    stack.kick().quirks().reset();
    poller.drain();
    stack.disconnector().disconnect(streamer.id());
  }

  private void say(String... texts) {
    Stream.of(texts)
        .forEach(
            text -> stack.stores().outbox().post(Ids.random(), "event", streamer.id(), text, null));
  }

  private List<String> chat() {
    return stack.kick().chat().lines().stream()
        .filter(line -> line.postedByApp() && line.channel().equals(streamer.id()))
        .map(
            line ->
                (line.author().equals(streamer.account()) ? "streamer: " : "bot: ") + line.text())
        .toList();
  }

  private String status() {
    return aws.run(folder, "status", "--channel", streamer.id().toString()).output();
  }

  private int calls(String path) {
    return stack.kick().faults().calls("POST", path);
  }

  @ParameterizedTest
  @ValueSource(ints = {404, 401})
  void aRefusedAppBotGivesWayWithNoLineLostAndComesBack(int status) {
    stack.kick().quirks().appBotStatus = status;
    say("one", "two");
    poller.drain();

    assertThat(chat()).containsExactly("streamer: one", "streamer: two");
    assertThat(owner.open("overview").text())
        .contains("posting under your name", Integer.toString(status));
    assertThat(poller.stepDuring(() -> aws.run(folder, "doctor")).out())
        .contains("so it posts as the streamer", "Create the app's bot");

    stack.kick().quirks().appBotStatus = 0;
    stack.clock.advance(Duration.ofMinutes(3));
    say("three");
    poller.drain();
    assertThat(chat()).endsWith("bot: three");
    assertThat(owner.open("overview").text()).doesNotContain("under your name");
  }

  @Test
  void serverErrorsCostTwoLinesAndEachLaterTryComesLater() {
    stack.kick().quirks().appBotStatus = 500;
    say("lost", "lost too", "one", "two");
    poller.drain();
    stack.clock.advance(Duration.ofMinutes(16));
    say("the try", "three");
    poller.drain();
    stack.clock.advance(Duration.ofMinutes(16));
    say("four");
    poller.drain();

    assertThat(chat())
        .containsExactly("streamer: one", "streamer: two", "streamer: three", "streamer: four");
    assertThat(status()).contains("3 lines", "may have been posted", "as the streamer, until");
  }

  @Test
  void serverErrorsThatAreNotInARowChangeNothing() {
    for (String text : List.of("one", "two")) {
      stack.kick().faults().next(1, "POST", CHAT, Fault.error(500, "oops"));
      say("lost", text);
      poller.drain();
    }

    assertThat(chat()).containsExactly("bot: one", "bot: two");
  }

  @Test
  void theStreamerCanForbidTheirName() {
    stack.kick().quirks().appBotStatus = 404;
    say("one");
    poller.drain();
    owner.open("account").set("speaker", "bot-only").press("Save");
    say("two");
    poller.drain();

    assertThat(chat()).containsExactly("streamer: one");
    assertThat(owner.open("overview").text()).contains("The bot cannot post");
    assertThat(poller.stepDuring(() -> aws.run(folder, "doctor")).out())
        .contains("FAULT    Kick refused lines from the app's bot, so it is silent");
  }

  @Test
  void aBanIsReportedAndNotEvaded() {
    stack.kick().faults().next(1, "POST", CHAT, Fault.json(400, "{\"data\":\"BANNED_ERROR\"}"));
    stack
        .kick()
        .faults()
        .next(1, "POST", CHAT, Fault.json(400, "{\"data\":\"FOLLOWERS_ONLY_ERROR\"}"));
    say("one", "two");
    poller.drain();

    assertThat(chat()).isEmpty();
    assertThat(owner.open("overview").text()).contains("banned or timed out", "BANNED_ERROR");
  }

  @Test
  void aLinkStaysWholeOrItsLineIsCounted() {
    stack.kick().quirks().specialCharsLimit = 6;
    say("★★ Join: https://discord.gg/abc ★★", "★ https://example.com/a/b/c?d=e&f=g");
    poller.drain();

    assertThat(chat()).containsExactly("bot: Join https://discord.gg/abc");
    assertThat(status()).contains("1 line,", "MAX_SPECIAL_CHARS_ERROR");
  }

  @Test
  void slowModeIsWaitedOutInOrder() {
    stack.kick().quirks().slowMode = Duration.ofSeconds(10);
    say("one", "two", "three");
    poller.seconds(25);

    assertThat(chat()).containsExactly("bot: one", "bot: two", "bot: three");
    assertThat(poller.stepDuring(() -> aws.run(folder, "doctor")).out())
        .contains("slow mode", "Make the bot a moderator");
  }

  @Test
  void anAnswerThatSlowModeHoldsPastItsLifetimeIsCountedWithThatReason() {
    stack.kick().quirks().slowMode = Duration.ofMinutes(5);
    say("one");
    streamer.chat("!ping");
    poller.drain();

    assertThat(chat()).containsExactly("bot: one");
    assertThat(status()).contains("within 30 seconds: slow mode");
  }

  @Test
  void endless401sCostOneRefreshAndOpenTheBreaker() {
    stack.kick().quirks().chatRefusesTokens = true;
    int refreshes = calls("/oauth/token");
    int posts = calls(CHAT);
    say("one", "two", "three", "four", "five");
    poller.seconds(30);

    assertThat(calls("/oauth/token") - refreshes).isOne();
    assertThat(calls(CHAT) - posts).isLessThan(12);
    assertThat(status())
        .containsPattern(
            "paused +(chat as the app's bot.*\\R +)?chat as the streamer.*valid token answered 401");

    // A token that is really dead is still replaced.
    stack.kick().quirks().chatRefusesTokens = false;
    stack.kick().grants().expire(streamer.account());
    poller.drain();
    assertThat(calls("/oauth/token") - refreshes).isEqualTo(2);
    assertThat(stack.posted(streamer.id())).containsExactly("one", "two", "three", "four", "five");
  }

  @Test
  void anAnswerWhoseQuestionIsGoneNamesTheAsker() {
    streamer.chat("Ann", Role.VIEWER, "!ping");
    List<Simulator.ChatLine> lines = stack.kick().chat().lines();
    stack.kick().chat().delete(lines.get(lines.size() - 1).messageId());
    poller.drain();

    assertThat(chat()).containsExactly("bot: @Ann Pong!");
  }

  @Test
  void aRefreshThatKeepsFailingIsShownWithAReconnect() {
    stack.kick().quirks().refreshIsInvalid = true;
    stack.clock.advance(Duration.ofMinutes(80));
    stack.run("refresher");

    assertThat(streamer.grant().orElseThrow().works()).isTrue();
    assertThat(status())
        .containsPattern("grant +failing.*Invalid request")
        .contains("reconnects at")
        .doesNotContain("working, connected");
    assertThat(owner.open("timers").text()).contains("cannot renew", "Reconnect");

    owner.visitor().signIn(streamer);
    assertThat(status()).contains("working, connected");
  }
}
