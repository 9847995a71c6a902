package dev.kickstand.simulator.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Role;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.twitch.TwitchCheer;
import dev.kickstand.twitch.TwitchEvent;
import dev.kickstand.twitch.TwitchSignatureVerifier;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events from the simulator, through the signature check, to the form that handlers get. */
class TwitchEventsTest {
  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      chat,           ChatMessage,         TwitchChatMessage
      delete,         OtherEvent,          TwitchMessageDeletion
      follow,         Followed,            TwitchFollow
      subscribe,      Subscribed,          TwitchNewSubscription
      renew,          SubscriptionRenewed, TwitchRenewal
      gift,           SubscriptionsGifted, TwitchSubscriptionGifts
      cheer,          Tipped,              TwitchCheer
      raid,           Raided,              TwitchRaid
      ban,            UserBanned,          TwitchBan
      metadata,       StreamUpdated,       TwitchChannelUpdate
      online,         StreamStarted,       TwitchStreamOnline
      offline,        StreamEnded,         TwitchStreamOffline
      redeem,         RewardRedeemed,      TwitchRedemptionUpdate
      fulfill,        RewardRedeemed,      TwitchRedemptionUpdate
      poll,           OtherEvent,          TwitchPollUpdate
      poll-end,       OtherEvent,          TwitchPollUpdate
      prediction,     OtherEvent,          TwitchPredictionUpdate
      prediction-end, OtherEvent,          TwitchPredictionUpdate
      """)
  void everyTypeHasACommonFormAndItsOwn(String name, String common, String own) {
    fixture.subscribe(name);

    Event event = fixture.fire(fixture.event(name, "Viewer", null));

    assertThat(event.getClass().getSimpleName()).isEqualTo(common);
    assertThat(event.channel()).isEqualTo(TwitchFixture.CHANNEL);
    assertThat(
            TwitchEvent.parse(event.origin().type(), event.origin().json())
                .orElseThrow()
                .getClass()
                .getSimpleName())
        .isEqualTo(own);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TwitchEvent.parse(event.origin().type(), "{}"))
        .withMessageContaining("missing");
  }

  @Test
  void theScopesThatTheCatalogAsksForAreEnoughForEachTopic() {
    EventCatalog catalog = fixture.connector.catalog();
    int n = 0;
    for (Topic topic : catalog.topics(Event.class)) {
      User owner = fixture.twitch.account("owner" + n++);
      fixture.twitch.grants().accessToken(owner, catalog.scopes(topic).toArray(String[]::new));

      assertThat(
              fixture
                  .subscriptions()
                  .create(new ChannelId(Platform.TWITCH, owner.id()), Set.of(topic)))
          .isEmpty();
    }
    assertThat(n).isEqualTo(13);
  }

  @Test
  void aCheerCarriesItsSenderUnlessAnonymous() {
    fixture.subscribe("cheer");

    Tipped named = (Tipped) fixture.fire(fixture.event("cheer", "Ana", "250"));
    Tipped anonymous = (Tipped) fixture.fire(fixture.event("cheer", "anonymous", null));

    assertThat(named)
        .extracting(Tipped::sender, Tipped::amount, Tipped::currency)
        .containsExactly(fixture.twitch.account("Ana"), 250L, "Bits");
    assertThat(named.origin().payload(TwitchCheer.class).user().login()).isEqualTo("ana");
    assertThat(anonymous.sender()).isNull();
  }

  @Test
  void aGiftBatchIsOneEventAndItsRecipientsAreNotSubscribers() {
    fixture.subscribe("gift", "subscribe");

    fixture.twitch.trigger(fixture.event("gift", "santa", "4"));

    List<Event> events = fixture.notices.stream().map(fixture.connector.catalog()::decode).toList();
    assertThat(((SubscriptionsGifted) events.get(0)).count()).isEqualTo(4);
    assertThat(events.subList(1, 5)).hasOnlyElementsOfType(OtherEvent.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!hug \uDB40\uDC00",
        "!hug \u034F",
        "\u0001ACTION !hug\u0001",
        "\u0001ACTION !hug \u034F\u0001"
      })
  void aLineLosesWhatItsSenderDidNotType(String sent) {
    assertThat(chat(sent, event -> {}).text()).isEqualTo("!hug");
  }

  @Test
  void onlyARealReplyLosesItsMention() {
    ChatMessage typed = chat("@Ana !rules", event -> {});
    Simulator.ChatLine parent =
        new Simulator.ChatLine(
            TwitchFixture.CHANNEL, "m-1", fixture.twitch.account("Ana"), "hi", false, null);

    fixture.twitch.reply(fixture.event("chat", "viewer", "!rules"), parent);

    ChatMessage reply = (ChatMessage) fixture.connector.catalog().decode(fixture.last());
    assertThat(typed.text()).isEqualTo("@Ana !rules");
    assertThat(reply.text()).isEqualTo("!rules");
    assertThat(reply.repliesTo()).isEqualTo(new ChatMessage.Parent("m-1", parent.author()));
  }

  @Test
  void emotesAndCheermotesAreFragmentsOfTheirOwn() {
    assertThat(chat("LUL hi @Ana é🎉 Cheer100", event -> {}).fragments())
        .containsExactly(
            new ChatMessage.Emote("LUL", "LUL"),
            new ChatMessage.Text(" hi @Ana é🎉 "),
            new ChatMessage.Emote("Cheer100", "Cheer100"));
  }

  @ParameterizedTest
  @CsvSource({
    "lead_moderator, MODERATOR",
    "moderator, MODERATOR",
    "vip, VIP",
    "founder, SUBSCRIBER",
    "subscriber, SUBSCRIBER",
    "broadcaster, VIEWER",
    "turbo, VIEWER"
  })
  void theRoleFollowsTheBadgeButOnlyTheOwnerIsTheBroadcaster(String badge, Role role) {
    assertThat(
            chat("hi", event -> event.putArray("badges").addObject().put("set_id", badge)).role())
        .isEqualTo(role);
  }

  @ParameterizedTest
  @CsvSource({"9999, true", "2001, false"})
  void aSharedChatsLineIsForeignAndBringsNoRank(String source, boolean foreign) {
    ChatMessage line =
        chat(
            "!rank",
            event ->
                event
                    .put("source_broadcaster_user_id", source)
                    .putArray("source_badges")
                    .addObject()
                    .put("set_id", "moderator"));

    assertThat(line.fromOtherChannel()).isEqualTo(foreign);
    assertThat(line.role()).isEqualTo(Role.VIEWER);
  }

  @ParameterizedTest
  @CsvSource({
    "chat, true",
    "follow, true",
    "online, true",
    "redeem, true",
    "gift, true",
    "cheer, false",
    "metadata, false"
  })
  void anEventIsKnownUnderAnotherMessageIdOnlyIfItHasAKeyOfItsOwn(String name, boolean same) {
    fixture.subscribe(name);
    String body = fixture.twitch.sign(fixture.event(name, "viewer", null)).body();

    assertThat(notice(body, "m-1", "2026-03-01T12:00:00Z").eventId())
        .as("a resend")
        .isEqualTo(notice(body, "m-1", "2026-03-01T12:00:09Z").eventId());
    assertThat(
            notice(body, "m-1", "2026-03-01T12:00:00Z")
                .eventId()
                .equals(notice(body, "m-2", "2026-03-01T12:00:00Z").eventId()))
        .isEqualTo(same);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".1", ".123", ".12345678", ".123456789", ".100000000"})
  void aTimestampMayHaveAnyNumberOfFractionalDigits(String fraction) {
    fixture.subscribe("chat");
    String timestamp = "2026-03-01T12:00:00" + fraction + "Z";

    assertThat(notice("{}", "m-1", timestamp).sentAt()).isEqualTo(Instant.parse(timestamp));
  }

  @ParameterizedTest
  @CsvSource({
    "Id, m-2, Forged",
    "Timestamp, 2026-03-01T12:00:01Z, Forged",
    "Signature, sha256=00, Forged",
    "Timestamp, yesterday, Malformed",
    "Id, '', Malformed",
    "Timestamp, '', Malformed",
    "Signature, '', Malformed",
    "Type, revocation, Genuine",
    "Type, webhook_callback_verification, Genuine"
  })
  void onlyTheSignedHeadersCount(String header, String value, String verdict) {
    fixture.subscribe("chat");
    Simulator.SignedDelivery signed = fixture.twitch.sign(fixture.event("chat", "viewer", "hi"));
    Map<String, String> headers = new HashMap<>(signed.headers());
    headers.put("Twitch-Eventsub-Message-" + header, value);

    assertThat(fixture.receive(headers, signed.body()).getClass().getSimpleName())
        .isEqualTo(verdict);
  }

  @Test
  void theSignatureIsTheOneThatOpensslComputes() {
    // printf 'id-12026-03-01T12:00:00.5Z{"x":"ü"}' | openssl dgst -sha256 -hmac a-test-secret
    assertThat(
            new TwitchSignatureVerifier("a-test-secret")
                .verify(
                    "id-1",
                    "2026-03-01T12:00:00.5Z",
                    "{\"x\":\"ü\"}".getBytes(UTF_8),
                    "sha256=42c4fabd37f9c852ef21ee6aead1f4830b6bd23013eee53c8a8d35ecd996568e"))
        .isTrue();
  }

  @Test
  void anUnknownTypeOrVersionIsKept() {
    fixture.subscribe("follow");
    String body = fixture.twitch.sign(fixture.event("follow", "viewer", null)).body();

    for (String other :
        List.of(
            body.replace("channel.follow", "channel.new"),
            body.replace("\"version\":\"2\"", "\"version\":\"3\""))) {
      assertThat(fixture.connector.catalog().decode(notice(other, "m-1", "2026-03-01T12:00:00Z")))
          .isInstanceOf(OtherEvent.class);
    }
  }

  @Test
  void revocationsAndWithdrawnConsentAreSignalsAboutTheirChannel() {
    fixture.subscribe("follow");
    fixture.subscriptions().fixOwn();

    fixture.twitch.trigger(fixture.event("disconnect", "viewer", null));

    assertThat(fixture.notices)
        .extracting(
            VerifiedEvent::channel,
            notice -> fixture.connector.catalog().signal(notice).orElseThrow())
        .containsExactly(
            tuple(TwitchFixture.CHANNEL, EventCatalog.Signal.SUBSCRIPTION_ENDED),
            tuple(TwitchFixture.CHANNEL, EventCatalog.Signal.CONSENT_WITHDRAWN));
  }

  private ChatMessage chat(String text, Consumer<ObjectNode> edit) {
    fixture.subscribe("chat");
    return (ChatMessage) fixture.fire(fixture.event("chat", "viewer", text), edit);
  }

  private VerifiedEvent notice(String body, String messageId, String timestamp) {
    return ((VerificationResult.Genuine)
            fixture.receive(fixture.twitch.sign(body, messageId, timestamp).headers(), body))
        .event();
  }
}
