package dev.kickstand.kick.connector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Origin;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.event.UserBanned;
import dev.kickstand.kick.KickBan;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickNewSubscription;
import dev.kickstand.kick.KickRedemptionUpdate;
import dev.kickstand.kick.KickRenewal;
import dev.kickstand.kick.KickStreamMetadata;
import dev.kickstand.kick.KickStreamStatus;
import dev.kickstand.kick.KickSubscriptionGifts;
import dev.kickstand.kick.KicksGift;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KickCatalogTest {
  private static final Instant SENT = Instant.parse("2026-02-03T05:00:00Z");
  private static final User HOST = new User("5000000001", "the-host", "The_Host");
  private static final User VIEWER = new User("7", "viewer-7", "Viewer_7");

  private final EventCatalog catalog = new KickCatalog();

  static Stream<Arguments> events() {
    return Stream.of(
        expect(
            KickChatMessage.TYPE,
            "2026-02-03T04:05:06.123456789Z",
            origin ->
                new ChatMessage(
                    origin,
                    "m1",
                    VIEWER,
                    Role.SUBSCRIBER,
                    Set.of("subscriber", "not_yet_invented"),
                    List.of(
                        new ChatMessage.Text("hi "),
                        new ChatMessage.Emote("wave", "[emote:12:wave]")),
                    null,
                    false)),
        expect(KickFollow.TYPE, SENT.toString(), origin -> new Followed(origin, VIEWER)),
        expect(
            KickNewSubscription.TYPE,
            "2025-01-02T03:04:05.123456Z",
            origin -> new Subscribed(origin, VIEWER)),
        expect(
            KickRenewal.TYPE,
            SENT.toString(),
            origin -> new SubscriptionRenewed(origin, VIEWER, 14)),
        expect(
            KickSubscriptionGifts.TYPE,
            "2026-02-03T04:05:06Z",
            origin -> new SubscriptionsGifted(origin, null, 2, List.of(VIEWER, VIEWER))),
        expect(
            KicksGift.TYPE,
            "2026-02-03T04:05:06.123Z",
            origin -> new Tipped(origin, VIEWER, 500, "KICKs", "gg")),
        expect(
            KickRedemptionUpdate.TYPE,
            "2026-02-03T04:05:06.100Z",
            origin ->
                new RewardRedeemed(
                    origin, "r1", "w1", "Stretch", 250, VIEWER, "", RewardRedeemed.Status.PENDING)),
        expect(
            KickStreamStatus.TYPE,
            "2026-02-03T04:05:06Z",
            origin -> new StreamStarted(origin, origin.at(), "Día 1")),
        expect(
            KickStreamMetadata.TYPE,
            SENT.toString(),
            origin -> new StreamUpdated(origin, "Día 2", "Chess")),
        expect(
            KickBan.TYPE,
            "2026-02-03T04:05:06Z",
            origin -> new UserBanned(origin, VIEWER, HOST, "", null)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("events")
  void mapsEveryFieldAndDatesAnEventByItsBodyWhereItCan(String type, Event expected) {
    assertThat(decode(type, Bodies.of(type))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"accepted, ACCEPTED", "rejected, REJECTED", "refunded, UNKNOWN"})
  void aChangeOfStatusIsDatedByItsDelivery(String wire, RewardRedeemed.Status status) {
    RewardRedeemed event =
        (RewardRedeemed)
            decode(
                KickRedemptionUpdate.TYPE,
                Bodies.of(KickRedemptionUpdate.TYPE).replace("pending", wire));

    assertThat(event.status()).isEqualTo(status);
    assertThat(event.at()).isEqualTo(SENT);
  }

  @ParameterizedTest
  @CsvSource({
    "founder, SUBSCRIBER",
    "vip, VIP",
    "moderator, MODERATOR",
    "broadcaster, VIEWER",
    "og, VIEWER"
  })
  void badgesGiveEveryRoleButTheStreamers(String badge, Role role) {
    assertThat(chat("subscriber", badge).role()).isEqualTo(role);
  }

  @Test
  void theStreamerIsKnownByTheirId() {
    assertThat(chat("\"user_id\":7", "\"user_id\":5000000001").role()).isEqualTo(Role.BROADCASTER);
  }

  @Test
  void aLinkDressedAsAnEmoteStaysText() {
    assertThat(chat("wave]", "spam.example/x]").fragments())
        .containsExactly(new ChatMessage.Text("hi [emote:12:spam.example/x]"));
  }

  @Test
  void anUnknownTypeOrVersionIsKeptWhole() {
    String body = Bodies.of(KickFollow.TYPE);
    for (Topic topic : List.of(new Topic("channel.raided", "1"), new Topic(KickFollow.TYPE, "2"))) {
      Event event = catalog.decode(notice(topic, body));

      assertThat(event).isInstanceOf(OtherEvent.class);
      assertThat(event.origin().payload(KickFollow.class).follower().userId()).isEqualTo(7);
    }
  }

  @Test
  void subscribesOnlyToWhatAKindNeeds() {
    assertThat(catalog.topics(Event.class))
        .extracting(Topic::type)
        .containsExactlyInAnyOrderElementsOf(Bodies.types());
    assertThat(catalog.topics(StreamEnded.class))
        .containsExactly(new Topic(KickStreamStatus.TYPE, "1"));
    assertThat(catalog.topics(Raided.class)).isEmpty();
  }

  private ChatMessage chat(String old, String replacement) {
    return (ChatMessage)
        decode(KickChatMessage.TYPE, Bodies.of(KickChatMessage.TYPE).replace(old, replacement));
  }

  private Event decode(String type, String body) {
    return catalog.decode(notice(catalog.topic(type), body));
  }

  private static VerifiedEvent notice(Topic topic, String body) {
    return new VerifiedEvent(
        "e1", Platform.KICK, ChannelId.kick(5_000_000_001L), topic, "d1", SENT, body);
  }

  private static Arguments expect(String type, String at, Function<Origin, Event> event) {
    return Arguments.of(
        type,
        event.apply(
            new Origin(
                "e1", ChannelId.kick(5_000_000_001L), Instant.parse(at), type, Bodies.of(type))));
  }
}
