package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.TwitchFixture.CHANNEL;
import static dev.kickstand.simulator.twitch.TwitchFixture.ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.User;
import dev.kickstand.handler.Controls;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.StackIdentity;
import dev.kickstand.simulator.Fault;
import dev.kickstand.twitch.TwitchModeration;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchRewards;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the bot does in a channel: chat and the common controls. */
class TwitchActingTest {
  private static final String CHAT = "/helix/chat/messages";

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final ChatApi chat = fixture.connector.chat(fixture.context());
  private final Controls controls = fixture.connector.controls(fixture.streamer, fixture.context());
  private final User viewer = fixture.twitch.account("viewer");

  @Test
  void theStreamerSpeaksUntilThereIsABotAccountAndNeverIntoASharedChat() {
    send("one", null);
    User bot = connectBot();
    send("two", null);

    assertThat(fixture.twitch.chat().posts())
        .extracting(post -> post.line().author(), Chat.Post::sourceOnly)
        .containsExactly(tuple(fixture.streamer, true), tuple(bot, true));
    assertThat(chat.authorId(CHANNEL)).contains(bot.id());
  }

  @Test
  void theBotAccountHasOneBucketForAllChannels() {
    assertThat(chat.rateLimits(CHANNEL))
        .extracting(ChatApi.RateLimit::messages)
        .containsExactly(100);
    connectBot();

    List<ChatApi.RateLimit> shared = new ArrayList<>(chat.rateLimits(CHANNEL));
    shared.removeIf(
        rateLimit ->
            chat.rateLimits(ChannelId.parse("twitch:7")).stream()
                .noneMatch(other -> other.bucket().equals(rateLimit.bucket())));

    assertThat(shared).extracting(ChatApi.RateLimit::messages).containsExactly(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {".net rocks", "/ban viewer", " .alone"})
  void aLineThatLooksLikeACommandArrivesWhole(String text) {
    send(text, null);

    assertThat(fixture.twitch.chat().posts().get(0).line().text()).endsWith(text.strip());
    assertThat(chat.fits("." + "x".repeat(499))).isFalse();
    assertThat(chat.fits("x".repeat(500))).isTrue();
  }

  @Test
  void aReplyToADeletedLineIsSentPlain() {
    send("hello", "gone");

    assertThat(fixture.twitch.chat().posts())
        .singleElement()
        .matches(post -> post.line().replyTo() == null);
  }

  @Test
  void aDroppedLineIsRefusedWithItsCodeAndNotRetried() {
    controls.timeout(connectBot().id(), Duration.ofMinutes(1), "");

    assertThatThrownBy(() -> send("hello", null))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("user_timed_out");
    assertThat(fixture.twitch.faults().calls("POST", CHAT)).isOne();
  }

  @Test
  void aSendWithALostAnswerIsNotRepeated() {
    fixture.twitch.faults().next(1, "POST", CHAT, Fault.actThenHangUp());

    assertThatThrownBy(() -> send("hello", null)).isInstanceOf(ApiException.OutcomeUnknown.class);
    assertThat(fixture.twitch.chat().posts()).hasSize(1);
  }

  @Test
  void theSimulatorSilencesAnAccountThatGoesTooFast() {
    connectBot();
    for (int n = 0; n < 20; n++) {
      send("line " + n, null);
      fixture.clock.advance(Duration.ofSeconds(1));
    }

    assertThatThrownBy(() -> send("one too many", null)).hasMessageContaining("msg_ratelimit");
    fixture.clock.advance(Duration.ofMinutes(59));
    assertThatThrownBy(() -> send("still", null)).hasMessageContaining("msg_ratelimit");
  }

  @Test
  void aTimeoutStaysWithinTwitchsRangeAndNeverBecomesABan() {
    for (Duration length : List.of(Duration.ZERO, Duration.ofMillis(1500), Duration.ofDays(99))) {
      controls.timeout(viewer.id(), length, "r".repeat(600));
    }

    assertThat(fixture.twitch.chat().bans())
        .extracting(Chat.Ban::length)
        .containsExactly(Duration.ofSeconds(1), Duration.ofSeconds(2), Duration.ofDays(14));
  }

  @Test
  void moderationCanBeRepeated() {
    String message = say();
    for (int run = 0; run < 2; run++) {
      controls.deleteMessage(message);
      controls.ban(viewer.id(), "Spam");
    }
    assertThat(fixture.twitch.chat().bans())
        .containsExactly(new Chat.Ban(CHANNEL, viewer.id(), null, "Spam"));
    controls.unban(viewer.id());
    controls.unban(viewer.id());

    assertThat(fixture.twitch.chat().deleted()).containsExactly(message);
    assertThat(fixture.twitch.chat().bans()).isEmpty();
  }

  @Test
  void aBanThatMeetsAnotherModeratorsIsWorthRetrying() {
    fixture
        .twitch
        .faults()
        .next(1, "POST", "/helix/moderation/bans", Fault.error(409, "someone else is updating"));

    assertThatThrownBy(() -> controls.ban(viewer.id(), ""))
        .isInstanceOf(ApiException.TryLater.class);
  }

  @ParameterizedTest
  @NullAndEmptySource
  @ValueSource(strings = " ")
  void aMissingMessageIdNeverClearsTheChat(String messageId) {
    TwitchModeration moderation = fixture.asStreamer().moderation();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> moderation.deleteMessage(ID, ID, messageId));
    assertThat(fixture.twitch.chat().clears()).isZero();
    moderation.clearWholeChat(ID, ID);
    assertThat(fixture.twitch.chat().clears()).isOne();
  }

  @Test
  void titleAndCategoryAreKnownEvenWhileTheListOfStreamsLags() {
    fixture.twitch.trigger(fixture.event("online", "viewer", null));
    controls.setTitle("Endgames");
    controls.setCategory(controls.searchCategories("ches").get(0));
    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(true, fixture.clock.instant(), "Endgames", "Chess"));
    assertThat(
            fixture
                .connector
                .directory(fixture.context())
                .live(List.of(CHANNEL, ChannelId.parse("twitch:7"))))
        .containsExactly(CHANNEL);

    fixture.twitch.quirks().streamsLag = true;

    assertThat(controls.stream())
        .isEqualTo(new Controls.StreamInfo(false, null, "Endgames", "Chess"));
  }

  @Test
  void peopleAreFoundByWhatViewersType() {
    assertThat(controls.findUser(" @Viewer")).contains(viewer);
    assertThat(controls.findUser("not a login!")).isEmpty();
    assertThat(fixture.connector.directory(fixture.context()).find(viewer.id())).contains(viewer);
  }

  @ParameterizedTest
  @EnumSource
  void supportersAreRankedByBits(Controls.Period period) {
    fixture.twitch.trigger(fixture.event("cheer", "Ana", "5"));
    fixture.twitch.trigger(fixture.event("cheer", "Bo", "70"));

    assertThat(controls.topSupporters(period, 500).orElseThrow())
        .containsExactly(new Controls.Supporter("Bo", 70), new Controls.Supporter("Ana", 5));
  }

  @Test
  void aRedemptionIsSettledOnceAndOnlyForTheAppsOwnReward() {
    fixture.subscribe("redeem");
    TwitchRewards rewards = fixture.asStreamer().rewards();
    String reward = rewards.create(ID, "Song", 10, TwitchRewards.Changes.NONE).id();
    RewardRedeemed own = (RewardRedeemed) fixture.fire(fixture.event("redeem", "viewer", "A song"));

    controls.settle(own, false);
    controls.settle(own, true);

    assertThat(fixture.asStreamer().redemptions().byIds(ID, reward, List.of(own.redemptionId())))
        .extracting(TwitchRedemptions.Redemption::status)
        .containsExactly("CANCELED");
    rewards.delete(ID, reward);
    RewardRedeemed foreign = (RewardRedeemed) fixture.fire(fixture.event("redeem", "viewer", null));
    assertThatThrownBy(() -> controls.settle(foreign, true))
        .hasMessageContaining("only the app that made a reward");
  }

  private void send(String text, String replyTo) {
    chat.send(CHANNEL, text, replyTo == null ? null : new ChatApi.Parent(replyTo, ""), line -> {});
  }

  private String say() {
    fixture.subscribe("chat");
    return ((ChatMessage) fixture.fire(fixture.event("chat", "viewer", "spam"))).messageId();
  }

  private User connectBot() {
    User bot = fixture.twitch.account("helper_bot");
    String token =
        fixture
            .twitch
            .grants()
            .accessToken(
                bot, fixture.connector.catalog().scopes(AccountRole.BOT).toArray(String[]::new));
    fixture.bot = Optional.of(new StackIdentity.BotAccount(bot, TokenSource.of(token)));
    return bot;
  }
}
