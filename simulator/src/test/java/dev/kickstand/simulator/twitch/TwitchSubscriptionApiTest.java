package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.TwitchFixture.CHANNEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.config.ConfigException;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.SubscriptionApi.State;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.simulator.Fault;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwitchSubscriptionApiTest {
  private static final String PATH = "/helix/eventsub/subscriptions";
  private static final String LABELS = "TWITCH_SECRET_LABELS";

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  @Test
  void listsEveryPageAndNothingOfAnotherCallback() {
    fixture.twitch.quirks().subscriptionsPerPage = 2;
    plantForeign();
    fixture.subscribe("chat", "follow", "raid", "cheer", "online");
    fixture.subscriptions().fixOwn();

    assertThat(fixture.subscriptions().list())
        .extracting(SubscriptionApi.Subscription::topic)
        .containsExactlyInAnyOrderElementsOf(
            fixture.topics("chat", "follow", "raid", "cheer", "online"));
    assertThat(fixture.subscriptions().list(CHANNEL)).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({
    "enabled, WORKING",
    "webhook_callback_verification_pending, PENDING",
    "webhook_callback_verification_failed, BROKEN",
    "notification_failures_exceeded, BROKEN",
    "authorization_revoked, BROKEN",
    "moderator_removed, BROKEN",
    "user_removed, BROKEN",
    "chat_user_banned, BROKEN",
    "beta_maintenance, BROKEN",
    "version_removed, RETIRED",
    "something_new, BROKEN"
  })
  void everyStatusHasAState(String status, State state) {
    fixture.subscribe("raid");
    fixture.twitch.eventSub().mark(any -> true, status);

    assertThat(states()).containsExactly(state);
  }

  @Test
  void aChallengeThatFailsOrNeverEndsLeavesItBroken() {
    fixture.webhookIsDown = true;
    fixture.subscribe("raid");
    assertThat(states()).containsExactly(State.BROKEN);

    fixture.twitch.eventSub().mark(any -> true, Subscription.PENDING);
    fixture.clock.advance(Duration.ofMinutes(11));
    assertThat(states()).containsExactly(State.BROKEN);
  }

  @Test
  void subscribingTwiceOrAfterALostAnswerMakesOne() {
    fixture.twitch.faults().next(1, "POST", PATH, Fault.actThenHangUp());

    fixture.subscribe("raid");
    fixture.subscribe("raid");

    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aConflictWithAnotherStackIsReportedAndItsSubscriptionKept() {
    fixture.twitch.quirks().conflictsAcrossCallbacks = true;
    plantForeign();

    assertThat(fixture.subscriptions().create(CHANNEL, fixture.topics("online")).values())
        .singleElement()
        .asString()
        .contains("another callback");
    assertThat(fixture.twitch.eventSub().all())
        .extracting(Subscription::id)
        .containsExactly("foreign");
  }

  @Test
  void aMissingScopeOrTheCostLimitIsAReasonAndSparesTheOtherTopics() {
    ChannelId stranger = new ChannelId(Platform.TWITCH, fixture.twitch.account("stranger").id());
    fixture.twitch.quirks().maxTotalCost = 1;

    Map<Topic, String> refused =
        fixture.subscriptions().create(stranger, fixture.topics("cheer", "online", "offline"));

    assertThat(refused.values())
        .hasSize(2)
        .anyMatch(reason -> reason.contains("authorization"))
        .anyMatch(reason -> reason.contains("cost 1 of 1"));
    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aFailedListingIsNotAnEmptyOne() {
    fixture.twitch.faults().always("GET", PATH, Fault.json(200, "{}"));

    assertThatThrownBy(() -> fixture.subscriptions().list())
        .isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void duringARotationBothSecretsDeliverTheSameEvent() {
    fixture.subscribe("cheer");
    fixture.settings.put(LABELS, "2, 1");
    fixture.subscribe("cheer");

    assertThat(fixture.twitch.trigger(fixture.event("cheer", "ana", "100")))
        .containsExactly(200, 200);

    assertThat(states()).containsExactly(State.OUTDATED, State.WORKING);
    assertThat(fixture.notices).extracting(VerifiedEvent::deliveryId).doesNotHaveDuplicates();
    assertThat(fixture.notices)
        .extracting(VerifiedEvent::eventId)
        .containsOnly(fixture.last().eventId());
  }

  @Test
  void whereTwitchAllowsNoSuccessorTheOldOneIsSwappedAtOnce() {
    fixture.twitch.quirks().conflictsAcrossCallbacks = true;
    fixture.subscribe("raid");
    fixture.settings.put(LABELS, "2, 1");

    fixture.subscribe("raid");

    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aSubscriptionUnderALostKeyIsBroken() {
    fixture.subscribe("raid");
    fixture.stackKey = "another";

    assertThat(states()).containsExactly(State.BROKEN);
  }

  @Test
  void theAppsOwnSubscriptionIsKeptToOneThatWorks() {
    fixture.subscriptions().fixOwn();
    fixture.twitch.eventSub().revoke(any -> true, "notification_failures_exceeded");
    fixture.subscriptions().fixOwn();
    fixture.twitch.eventSub().awaitDeliveries();
    fixture.settings.put(LABELS, "2, 1");
    for (int run = 0; run < 3; run++) {
      fixture.subscriptions().fixOwn();
      fixture.twitch.eventSub().awaitDeliveries();
    }
    fixture.settings.put(LABELS, "2");

    assertThat(fixture.twitch.eventSub().all()).hasSize(1);
    assertThat(fixture.twitch.trigger(fixture.event("disconnect", "viewer", null)))
        .containsExactly(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,", "a b", "1,2,3,4"})
  void malformedLabelsAreNamed(String labels) {
    fixture.settings.put(LABELS, labels);

    assertThatThrownBy(() -> fixture.connector.isOn(fixture.config()))
        .isInstanceOf(ConfigException.class)
        .hasMessageStartingWith(LABELS);
  }

  private List<State> states() {
    fixture.twitch.eventSub().awaitDeliveries();
    return fixture.subscriptions().list().stream()
        .map(SubscriptionApi.Subscription::state)
        .toList();
  }

  private void plantForeign() {
    fixture
        .twitch
        .eventSub()
        .add(
            new Subscription(
                "foreign",
                "enabled",
                "stream.online",
                "1",
                Map.of("broadcaster_user_id", TwitchFixture.ID),
                "https://other.example/webhooks/twitch",
                "their-secret",
                "",
                0,
                fixture.clock.instant()));
  }
}
