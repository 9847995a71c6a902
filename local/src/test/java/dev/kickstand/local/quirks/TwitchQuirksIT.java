package dev.kickstand.local.quirks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.json.Json;
import dev.kickstand.local.cli.Deployment;
import dev.kickstand.local.dashboard.Owner;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.twitch.TwitchRaids;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which Twitch has refused lines, names, raids and subscriptions. */
class TwitchQuirksIT {
  private static final String CHAT = "/helix/chat/messages";

  @Order(1)
  @RegisterExtension
  static final TestStack stack =
      new TestStack().with("TWITCH_BOT_ACCOUNT", "helper").withoutPolling();

  @Order(2)
  @RegisterExtension
  static final Deployment aws = new Deployment(stack);

  @TempDir Path folder;

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  private final TwitchSimulator twitch = stack.twitch();
  private final User bot = twitch.account("helper");
  private final Owner owner = Owner.on(Platform.TWITCH, stack);
  private final Streamer streamer = owner.streamer();

  @BeforeEach
  void connectTheBot() {
    new Streamer(stack, twitch, bot).signIn(AccountRole.BOT);
    stack.clock.advance(Duration.ofMinutes(1));
  }

  private void say(String... texts) {
    Stream.of(texts)
        .forEach(
            text -> stack.stores().outbox().post(Ids.random(), "event", streamer.id(), text, null));
    poller.drain();
  }

  private void command(String text) {
    streamer.chat(streamer.account().login(), Role.BROADCASTER, text);
    poller.drain();
  }

  private List<String> chat() {
    return twitch.chat().posts().stream()
        .map(post -> post.line())
        .filter(line -> line.channel().equals(streamer.id()))
        .map(line -> (line.author().equals(bot) ? "bot: " : "streamer: ") + line.text())
        .toList();
  }

  private List<String> timedOut() {
    return twitch.chat().bans().stream()
        .filter(ban -> ban.channel().equals(streamer.id()))
        .map(ban -> ban.userId())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"followers_only_mode", "verified_phone_number", "msg_verified_email"})
  void aBotThatIsNotAdmittedGivesWayToTheStreamer(String code) {
    twitch.quirks().chatRestriction = code;
    say("!ping", "two");

    assertThat(chat())
        .as("and its own line is not answered")
        .containsExactly("streamer: !ping", "streamer: two");
    assertThat(owner.open("overview").text()).contains("posting under your name", code);
    assertThat(poller.stepDuring(() -> aws.run(folder, "doctor")).out())
        .contains("Twitch refused lines from the bot account");
  }

  @Test
  void aBannedBotStaysSilentUntilTheBanIsLifted() {
    Controls controls = stack.platforms().controls(Platform.TWITCH, streamer.account());
    controls.ban(bot.id(), "");
    say("one", "two", "three", "four");

    assertThat(chat()).isEmpty();
    assertThat(owner.open("overview").text()).contains("banned or timed out");

    controls.unban(bot.id());
    say("five");
    assertThat(chat()).containsExactly("bot: five");
    assertThat(owner.open("overview").text()).doesNotContain("banned or timed out");
  }

  @Test
  void a403IsTakenForABan() {
    twitch
        .faults()
        .always(
            "POST", CHAT, Fault.error(403, "The sender is not permitted to send chat messages"));
    int before = twitch.faults().calls("POST", CHAT);
    say("one");

    assertThat(twitch.faults().calls("POST", CHAT) - before).isOne();
    assertThat(owner.open("overview").text()).contains("banned or timed out");
  }

  @Test
  void endless401sCostOneAppToken() {
    twitch.faults().always("POST", CHAT, Fault.error(401, "the sender must have granted user:bot"));
    int before = twitch.faults().calls("POST", "/oauth2/token");
    stack.stores().outbox().post(Ids.random(), "event", streamer.id(), "one", null);
    poller.seconds(15);
    assertThat(twitch.faults().calls("POST", "/oauth2/token") - before).isOne();

    twitch.faults().clear();
    twitch.grants().expireAppTokens();
    poller.drain();
    assertThat(stack.posted(streamer.id())).containsExactly("one");
  }

  @Test
  void theSameAnswerArrivesEachTimeOrIsCounted() {
    String longest = "a".repeat(500);
    say("same", "same", "same", longest, longest);

    assertThat(chat())
        .containsExactly("bot: same", "bot: same \u034F", "bot: same", "bot: " + longest);
    assertThat(stack.stores().statistics().of(streamer.id()).lastDrop().reason())
        .contains("msg_duplicate");
    assertThat(twitch.chat().overruns()).isZero();
  }

  @Test
  void aLocalizedNameIsFoundByItsMentionOrAmongRecentChatters() {
    User sakura = twitch.rename(twitch.account("sakura_1"), "さくら");
    User yuki = twitch.rename(twitch.account("yuki_1"), "ゆき");
    command("!timeout @さくら");
    command("!timeout ゆき");
    assertThat(chat()).containsExactly("bot: Timed out さくら.", "bot: Twitch has nobody called ゆき.");

    streamer.chat(yuki.login(), Role.VIEWER, "hello");
    poller.drain();
    command("!timeout ゆき");
    assertThat(timedOut()).containsExactly(sakura.id(), yuki.id());

    streamer.chat(twitch.rename(twitch.account("yuki_2"), "ゆき").login(), Role.VIEWER, "me too");
    command("!timeout ゆき");
    assertThat(timedOut()).as("with two of that name").hasSize(2);
  }

  @Test
  void anAnswerWhoseQuestionIsGoneNamesTheAsker() {
    Simulator.SignedDelivery question = streamer.sign("chat", "!ping");
    stack.deliver(Platform.TWITCH, question);
    stack
        .platforms()
        .controls(Platform.TWITCH, streamer.account())
        .deleteMessage(Json.WIRE.tree(question.body()).at("/event/message_id").asText());
    poller.drain();

    assertThat(chat()).containsExactly("bot: @viewer Pong!");
  }

  @Test
  void theEleventhRaidIsSaidToBeLimited() {
    TwitchRaids raids = TwitchConnector.client(streamer.id(), stack.platforms().context()).raids();
    for (int i = 0; i < 10; i++) {
      raids.start(streamer.account().id(), bot.id());
      raids.cancel(streamer.account().id());
    }
    streamer.chat(streamer.account().login(), Role.BROADCASTER, "!raid helper");
    command("!raid helper");

    assertThat(chat())
        .hasSize(2)
        .allMatch(line -> line.contains("Raids are limited to 10 in 10 minutes"));
  }

  @Test
  void aTypeThatIsRefusedForGoodDoesNotKeepChatFromComingBack() {
    twitch.quirks().typeAtItsLimit = "channel.follow";
    Streamer other = stack.connect(Platform.TWITCH);
    IntStream.range(0, 3).forEach(i -> stack.run("reconciler"));
    assertThat(other.record().coverage().degraded()).isTrue();

    twitch
        .eventSub()
        .revoke(
            each ->
                each.type().equals("channel.chat.message")
                    && each.condition().containsValue(other.account().id()),
            "notification_failures_exceeded");
    poller.drain();
    other.chat("!ping");
    poller.drain();

    assertThat(stack.posted(other.id())).containsExactly("Pong!");
    assertThat(other.record().coverage().missing()).containsOnlyKeys("channel.follow");
  }
}
