package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.Verdict;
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
  @RegisterExtension final Rig rig = new Rig();

  @BeforeEach
  void subscribe() {
    rig.subscribeToAll();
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
    Event event = rig.happen(rig.event(name, "viewer", null));

    assertThat(event.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(event.channel()).isEqualTo(Rig.CHANNEL);
    assertThat(event.at()).isEqualTo(rig.clock.instant());
    assertThat(rig.connector.catalog().topics(event.getClass()))
        .extracting(Topic::type)
        .containsExactly(event.origin().type());
  }

  @ParameterizedTest
  @EnumSource(Role.class)
  void aChatterKeepsTheirRoleAndTheirWords(Role role) {
    ChatMessage message =
        (ChatMessage)
            rig.happen(new Simulator.Trigger("chat", rig.streamer, "viewer", role, "こんにちは 🎉"));

    assertThat(message.role()).isEqualTo(role);
    assertThat(message.text()).isEqualTo("こんにちは 🎉");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> rig.kick.trigger(rig.event("raid", "viewer", null)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'raid'", "follow", "moderation.banned");
  }

  @Test
  void givesAnonymously() {
    SubscriptionsGifted gifts =
        (SubscriptionsGifted) rig.happen(rig.event("gift", "anonymous", "5"));

    assertThat(gifts.gifter()).isNull();
    assertThat(gifts.recipients()).hasSize(5);
  }

  @Test
  void separateEventsDifferWhileTheClockStandsStill() {
    List<String> ids =
        Stream.of("gift", "gift", "online", "offline", "online", "offline", "metadata", "metadata")
            .map(name -> rig.happen(rig.event(name, "viewer", null)).id())
            .toList();

    assertThat(ids).doesNotHaveDuplicates();
  }

  @Test
  void aDoubledSubscriptionDeliversOneEventUnderTwoIds() {
    rig.kick.subscriptions().duplicate(Rig.CHANNEL);

    assertThat(rig.kick.trigger(rig.event("chat", "viewer", "hi"))).containsExactly(200, 200);
    List<Notice> notices =
        rig.verdicts.stream().map(verdict -> ((Verdict.Genuine) verdict).notice()).toList();
    assertThat(notices).extracting(Notice::deliveryId).doesNotHaveDuplicates();
    assertThat(notices.get(0).eventId()).isEqualTo(notices.get(1).eventId());
  }

  @Test
  void aSilentSubscriptionIsListedAndDeliversNothing() {
    rig.kick.subscriptions().silence(Rig.CHANNEL);

    assertThat(rig.kick.trigger(rig.event("follow", "viewer", null))).isEmpty();
    assertThat(rig.connector.subscriptions(rig).list()).hasSize(10);
  }

  @Test
  void aPostComesBackUnderItsOwnIdAndNamesItsParent() {
    ChatMessage ping = (ChatMessage) rig.happen(rig.event("chat", "viewer", "!ping"));
    String id =
        rig.connector
            .chat(rig)
            .send(Rig.CHANNEL, "Pong!", new ChatApi.Parent(ping.messageId(), "viewer"), text -> {});

    await().until(() -> rig.verdicts.size() == 2);
    ChatMessage echo = (ChatMessage) rig.decode(rig.verdicts.get(1));
    assertThat(echo.messageId()).isEqualTo(id);
    assertThat(echo.repliesTo()).isEqualTo(new ChatMessage.Parent(ping.messageId(), ping.sender()));
  }
}
