package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.TwitchRig.CHANNEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.config.ConfigException;
import dev.kickstand.platform.Notice;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.SubscriptionApi.State;
import dev.kickstand.platform.Topic;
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

  @RegisterExtension final TwitchRig rig = new TwitchRig();

  @Test
  void listsEveryPageAndNothingOfAnotherCallback() {
    rig.twitch.quirks().subscriptionsPerPage = 2;
    plantForeign();
    rig.subscribe("chat", "follow", "raid", "cheer", "online");
    rig.subscriptions().mendOwn();

    assertThat(rig.subscriptions().list())
        .extracting(SubscriptionApi.Subscription::topic)
        .containsExactlyInAnyOrderElementsOf(
            rig.topics("chat", "follow", "raid", "cheer", "online"));
    assertThat(rig.subscriptions().list(CHANNEL)).hasSize(5);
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
    rig.subscribe("raid");
    rig.twitch.eventSub().mark(any -> true, status);

    assertThat(states()).containsExactly(state);
  }

  @Test
  void aChallengeThatFailsOrNeverEndsLeavesItBroken() {
    rig.webhookIsDown = true;
    rig.subscribe("raid");
    assertThat(states()).containsExactly(State.BROKEN);

    rig.twitch.eventSub().mark(any -> true, Subscription.PENDING);
    rig.clock.advance(Duration.ofMinutes(11));
    assertThat(states()).containsExactly(State.BROKEN);
  }

  @Test
  void subscribingTwiceOrAfterALostAnswerMakesOne() {
    rig.twitch.faults().next(1, "POST", PATH, Fault.actThenHangUp());

    rig.subscribe("raid");
    rig.subscribe("raid");

    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aConflictWithAnotherStackIsReportedAndItsSubscriptionKept() {
    rig.twitch.quirks().conflictsAcrossCallbacks = true;
    plantForeign();

    assertThat(rig.subscriptions().create(CHANNEL, rig.topics("online")).values())
        .singleElement()
        .asString()
        .contains("another callback");
    assertThat(rig.twitch.eventSub().all()).extracting(Subscription::id).containsExactly("foreign");
  }

  @Test
  void aMissingScopeOrTheCostLimitIsAReasonAndSparesTheOtherTopics() {
    ChannelId stranger = new ChannelId(Platform.TWITCH, rig.twitch.account("stranger").id());
    rig.twitch.quirks().maxTotalCost = 1;

    Map<Topic, String> refused =
        rig.subscriptions().create(stranger, rig.topics("cheer", "online", "offline"));

    assertThat(refused.values())
        .hasSize(2)
        .anyMatch(reason -> reason.contains("authorization"))
        .anyMatch(reason -> reason.contains("cost 1 of 1"));
    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aFailedListingIsNotAnEmptyOne() {
    rig.twitch.faults().always("GET", PATH, Fault.json(200, "{}"));

    assertThatThrownBy(() -> rig.subscriptions().list()).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void duringARotationBothSecretsDeliverTheSameEvent() {
    rig.subscribe("cheer");
    rig.settings.put(LABELS, "2, 1");
    rig.subscribe("cheer");

    assertThat(rig.twitch.trigger(rig.event("cheer", "ana", "100"))).containsExactly(200, 200);

    assertThat(states()).containsExactly(State.OUTDATED, State.WORKING);
    assertThat(rig.notices).extracting(Notice::deliveryId).doesNotHaveDuplicates();
    assertThat(rig.notices).extracting(Notice::eventId).containsOnly(rig.last().eventId());
  }

  @Test
  void whereTwitchAllowsNoSuccessorTheOldOneIsSwappedAtOnce() {
    rig.twitch.quirks().conflictsAcrossCallbacks = true;
    rig.subscribe("raid");
    rig.settings.put(LABELS, "2, 1");

    rig.subscribe("raid");

    assertThat(states()).containsExactly(State.WORKING);
  }

  @Test
  void aSubscriptionUnderALostKeyIsBroken() {
    rig.subscribe("raid");
    rig.stackKey = "another";

    assertThat(states()).containsExactly(State.BROKEN);
  }

  @Test
  void theAppsOwnSubscriptionIsKeptToOneThatWorks() {
    rig.subscriptions().mendOwn();
    rig.twitch.eventSub().revoke(any -> true, "notification_failures_exceeded");
    rig.subscriptions().mendOwn();
    rig.twitch.eventSub().settle();
    rig.settings.put(LABELS, "2, 1");
    for (int run = 0; run < 3; run++) {
      rig.subscriptions().mendOwn();
      rig.twitch.eventSub().settle();
    }
    rig.settings.put(LABELS, "2");

    assertThat(rig.twitch.eventSub().all()).hasSize(1);
    assertThat(rig.twitch.trigger(rig.event("disconnect", "viewer", null))).containsExactly(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,", "a b", "1,2,3,4"})
  void malformedLabelsAreNamed(String labels) {
    rig.settings.put(LABELS, labels);

    assertThatThrownBy(() -> rig.connector.isOn(rig.config()))
        .isInstanceOf(ConfigException.class)
        .hasMessageStartingWith(LABELS);
  }

  private List<State> states() {
    rig.twitch.eventSub().settle();
    return rig.subscriptions().list().stream().map(SubscriptionApi.Subscription::state).toList();
  }

  private void plantForeign() {
    rig.twitch
        .eventSub()
        .plant(
            new Subscription(
                "foreign",
                "enabled",
                "stream.online",
                "1",
                Map.of("broadcaster_user_id", TwitchRig.ID),
                "https://other.example/webhooks/twitch",
                "their-secret",
                "",
                0,
                rig.clock.instant()));
  }
}
