package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.kickstand.api.ApiException;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.simulator.Fault;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KickSubscriptionApiTest {
  private static final String PATH = "/public/v1/events/subscriptions";
  private static final Topic CHAT = new Topic(KickChatMessage.TYPE, "1");
  private static final Topic FOLLOW = new Topic(KickFollow.TYPE, "1");

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final SubscriptionApi api = fixture.connector.subscriptions(fixture.context());

  @Test
  void managesAChannelThatHasDisconnectedTheApp() {
    fixture.kick.grants().revoke(fixture.streamer);
    assertThat(api.list()).isEmpty();

    assertThat(api.create(KickFixture.CHANNEL, Set.of(CHAT))).isEmpty();
    String id = fixture.kick.subscriptions().all().get(0).id();
    assertThat(api.list())
        .containsExactly(
            new SubscriptionApi.Subscription(
                id,
                KickFixture.CHANNEL,
                CHAT,
                SubscriptionApi.State.WORKING,
                fixture.clock.instant()));

    api.delete(List.of(id));
    assertThat(fixture.kick.subscriptions().all()).isEmpty();
    assertThat(fixture.kick.grants().hasLiveTokens(fixture.streamer))
        .as("no token of the streamer was asked for")
        .isFalse();
  }

  @Test
  void anErrorInsideA200IsSeen() {
    fixture.kick.quirks().failingTypes = Set.of(CHAT.type());

    assertThat(api.create(KickFixture.CHANNEL, Set.of(CHAT, FOLLOW)))
        .containsExactly(entry(CHAT, "failed to subscribe to this event"));
    assertThat(api.list()).extracting(SubscriptionApi.Subscription::topic).containsExactly(FOLLOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "[{\"name\":\"channel.followed\",\"version\":1,\"error\":\"\"}]"})
  void anAnswerWithoutAnIdIsNoSuccess(String data) {
    fixture.kick.faults().next(1, "POST", PATH, Fault.json(200, "{\"data\":" + data + "}"));

    assertThat(api.create(KickFixture.CHANNEL, Set.of(FOLLOW))).containsOnlyKeys(FOLLOW);
  }

  @Test
  void theCapIsARefusalAndNotARetry() {
    fixture.kick.quirks().subscriptionCap = 1;

    assertThatThrownBy(() -> api.create(KickFixture.CHANNEL, Set.of(CHAT, FOLLOW)))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("limit reached");
    assertThat(fixture.kick.faults().calls("POST", PATH)).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>", "{}", "{\"data\":{}}", "{\"data\":[{}]}"})
  void anUnreadableListingIsNotAnEmptyOne(String body) {
    fixture.kick.faults().always("GET", PATH, Fault.json(200, body));

    assertThatThrownBy(api::list).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void aChannelsListingHoldsNobodyElsesThoughKickIgnoresTheFilter() {
    fixture
        .kick
        .faults()
        .next(
            1,
            "GET",
            PATH,
            Fault.json(
                200,
                """
        {"data":[{"id":"ours","broadcaster_user_id":1001,"event":"channel.followed","version":1},
                 {"id":"theirs","broadcaster_user_id":7,"event":"channel.followed","version":1}]}"""));

    assertThat(api.list(KickFixture.CHANNEL))
        .extracting(SubscriptionApi.Subscription::id)
        .containsExactly("ours");
  }

  @Test
  void deletesHundredsInBatches() {
    api.delete(
        Stream.generate(
                () -> fixture.kick.subscriptions().add(KickFixture.CHANNEL, CHAT.type()).id())
            .limit(330)
            .toList());

    assertThat(fixture.kick.subscriptions().all()).isEmpty();
    assertThat(fixture.kick.faults().calls("DELETE", PATH)).isEqualTo(7);
  }
}
