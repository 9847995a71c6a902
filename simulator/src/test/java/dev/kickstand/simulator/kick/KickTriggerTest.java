package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.Simulator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class KickTriggerTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();

  @BeforeEach
  void subscribe() {
    fixture.subscribeToAll();
  }

  @ParameterizedTest
  @CsvSource({
    "chat, ChatMessage",
    "follow, Followed",
    "subscribe, Subscribed",
    "renew, SubscriptionRenewed",
    "gift, SubscriptionsGifted",
    "kicks, Tipped",
    "redeem, RewardRedeemed",
    "online, StreamStarted",
    "offline, StreamEnded",
    "metadata, StreamUpdated",
    "ban, UserBanned",
    "kicks.gifted, Tipped"
  })
  void everyEventArrivesVerifiedAndTyped(String name, String kind) {
    Event event = fixture.fire(fixture.event(name, "viewer", null));

    assertThat(event.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(event.channel()).isEqualTo(KickFixture.CHANNEL);
    assertThat(event.at()).isEqualTo(fixture.clock.instant());
    assertThat(fixture.connector.catalog().topics(event.getClass()))
        .extracting(Topic::type)
        .containsExactly(event.origin().type());
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void aChatterKeepsTheirRoleAndTheirWords(Role role) {
    ChatMessage message =
        (ChatMessage)
            fixture.fire(
                new Simulator.Trigger("chat", fixture.streamer, "viewer", role, "こんにちは 🎉"));

    assertThat(message.role()).isEqualTo(role);
    assertThat(message.text()).isEqualTo("こんにちは 🎉");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> fixture.kick.trigger(fixture.event("raid", "viewer", null)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'raid'", "follow", "moderation.banned");
  }

  @Test
  void givesAnonymously() {
    SubscriptionsGifted gifts =
        (SubscriptionsGifted) fixture.fire(fixture.event("gift", "anonymous", "5"));

    assertThat(gifts.gifter()).isNull();
    assertThat(gifts.recipients()).hasSize(5);
  }

  @Test
  void separateEventsDifferWhileTheClockStandsStill() {
    List<String> ids =
        Stream.of("gift", "gift", "online", "offline", "online", "offline", "metadata", "metadata")
            .map(name -> fixture.fire(fixture.event(name, "viewer", null)).id())
            .toList();

    assertThat(ids).doesNotHaveDuplicates();
  }

  @Test
  void aDoubledSubscriptionDeliversOneEventUnderTwoIds() {
    fixture.kick.subscriptions().duplicate(KickFixture.CHANNEL);

    assertThat(fixture.kick.trigger(fixture.event("chat", "viewer", "hi")))
        .containsExactly(200, 200);
    List<VerifiedEvent> notices =
        fixture.verdicts.stream()
            .map(verdict -> ((VerificationResult.Genuine) verdict).event())
            .toList();
    assertThat(notices).extracting(VerifiedEvent::deliveryId).doesNotHaveDuplicates();
    assertThat(notices.get(0).eventId()).isEqualTo(notices.get(1).eventId());
  }

  @Test
  void aSilentSubscriptionIsListedAndDeliversNothing() {
    fixture.kick.subscriptions().silence(KickFixture.CHANNEL);

    assertThat(fixture.kick.trigger(fixture.event("follow", "viewer", null))).isEmpty();
    assertThat(fixture.connector.subscriptions(fixture.context()).list()).hasSize(10);
  }

  @Test
  void aPostComesBackUnderItsOwnIdAndNamesItsParent() {
    ChatMessage ping = (ChatMessage) fixture.fire(fixture.event("chat", "viewer", "!ping"));
    String id =
        fixture
            .connector
            .chat(fixture.context())
            .send(
                KickFixture.CHANNEL,
                "Pong!",
                new ChatApi.Parent(ping.messageId(), "viewer"),
                text -> {});

    await().until(() -> fixture.verdicts.size() == 2);
    ChatMessage echo = (ChatMessage) fixture.decode(fixture.verdicts.get(1));
    assertThat(echo.messageId()).isEqualTo(id);
    assertThat(echo.repliesTo()).isEqualTo(new ChatMessage.Parent(ping.messageId(), ping.sender()));
  }
}
