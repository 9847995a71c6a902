package dev.kickstand.local.twitch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.platform.Topic;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.twitch.Subscription;
import dev.kickstand.simulator.twitch.TwitchSimulator;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The subscriptions, through each way in which Twitch ends, fails or outdates them. */
class TwitchReconcilingIT {
  private static final String SUBSCRIPTIONS = "/helix/eventsub/subscriptions";
  private static final String LABELS = "TWITCH_SECRET_LABELS";
  private static final Queue<Event> handled = new ConcurrentLinkedQueue<>();

  @RegisterExtension static final TestStack stack = new TestStack(app());

  private final TwitchSimulator twitch = stack.twitch();
  private final Streamer streamer = stack.connect(Platform.TWITCH);

  private static App app() {
    App app = new App();
    app.on(ChatMessage.class, "chat", (event, channel) -> handled.add(event));
    app.on(Tipped.class, "cheer", (event, channel) -> handled.add(event));
    app.on(StreamStarted.class, "online", (event, channel) -> handled.add(event));
    return app;
  }

  @Test
  void aNewChannelsSubscriptionsPassTheirChallengeAtOnce() {
    assertThat(subscriptions())
        .hasSize(3)
        .allMatch(Subscription::delivers)
        .allMatch(each -> each.target().startsWith(stack.uri("/webhooks/twitch") + "?"));
  }

  @Test
  void aSubscriptionThatTheStackDoesNotRememberIsAdoptedAndHeard() {
    Subscription made =
        subscriptions().stream()
            .filter(each -> each.type().equals("channel.cheer"))
            .findFirst()
            .orElseThrow();
    TwitchConnector.appClient(stack.platforms().context()).subscriptions().delete(made.id());
    twitch
        .eventSub()
        .add(
            new Subscription(
                "survivor",
                made.status(),
                made.type(),
                made.version(),
                made.condition(),
                made.target(),
                made.secret(),
                "",
                0,
                made.createdAt()));

    stack.run("reconciler");
    streamer.trigger("cheer", "viewer", Role.VIEWER, null);

    assertThat(subscriptions()).hasSize(3).extracting(Subscription::id).contains("survivor");
    assertThat(events()).hasSize(1);
  }

  @Test
  void aFailedVerificationIsReplacedAndAnotherCallbackLeftAlone() {
    twitch.eventSub().mark(this::isOurs, "webhook_callback_verification_failed");
    twitch
        .eventSub()
        .add(
            new Subscription(
                "theirs",
                "enabled",
                "stream.online",
                "1",
                Map.of("broadcaster_user_id", streamer.id().userId()),
                "https://other.example/webhooks/twitch",
                "their-secret",
                "",
                0,
                stack.clock.instant()));
    twitch.quirks().subscriptionsPerPage = 2;

    stack.run("reconciler");

    assertThat(subscriptions())
        .hasSize(4)
        .allMatch(Subscription::delivers)
        .extracting(Subscription::id)
        .contains("theirs");
  }

  @Test
  void aPendingSubscriptionIsKeptButNotReportedAsWorking() {
    twitch.eventSub().mark(this::isOurs, "webhook_callback_verification_pending");
    List<Subscription> pending = subscriptions();

    stack.run("reconciler");
    assertThat(subscriptions()).isEqualTo(pending);
    assertThat(streamer.record().coverage().working()).isEmpty();

    twitch.eventSub().mark(this::isOurs, "enabled");
    stack.run("reconciler");
    assertThat(streamer.record().coverage().working()).hasSize(3);
  }

  @Test
  void aRevokedSubscriptionIsReplacedWithoutWaitingForTheReconciler() {
    assertThat(twitch.eventSub().revoke(this::isOurs, "notification_failures_exceeded"))
        .containsOnly(200);

    assertThat(events()).isEmpty();
    assertThat(subscriptions()).hasSize(3).allMatch(Subscription::delivers);
  }

  @Test
  void aRemovedVersionIsNotMadeAgainAndAFailedListingChangesNothing() {
    twitch
        .eventSub()
        .revoke(each -> isOurs(each) && each.type().equals("channel.cheer"), "version_removed");
    stack.settle();
    List<Subscription> before = subscriptions();

    twitch.faults().always("GET", SUBSCRIPTIONS, Fault.error(500, ""));
    assertThat(stack.run("reconciler").problems()).singleElement().asString().contains("500");
    twitch.faults().clear();
    stack.run("reconciler");

    assertThat(subscriptions()).isEqualTo(before).hasSize(3);
    assertThat(streamer.record().coverage().missing()).containsOnlyKeys("channel.cheer");
  }

  @Test
  void aRotationLosesAndDoublesNothing() {
    String oldSecret = subscriptions().get(0).secret();

    stack.configure(LABELS, "2, 1");
    assertThat(streamer.trigger("cheer", "before", Role.VIEWER, null)).containsExactly(200);
    stack
        .platforms()
        .subscriptions(Platform.TWITCH)
        .create(streamer.id(), Set.of(new Topic("channel.cheer", "1")));
    assertThat(streamer.trigger("cheer", "during", Role.VIEWER, null)).containsExactly(200, 200);
    for (int run = 0; run < 2; run++) {
      stack.run("reconciler");
      twitch.eventSub().awaitDeliveries();
    }
    stack.configure(LABELS, "2");
    assertThat(streamer.trigger("cheer", "after", Role.VIEWER, null)).containsExactly(200);

    assertThat(events())
        .extracting(event -> ((Tipped) event).sender().login())
        .containsExactly("before", "during", "after");
    assertThat(subscriptions()).hasSize(3).noneMatch(each -> each.secret().equals(oldSecret));
  }

  @Test
  void withdrawingConsentAtTwitchDisconnects() {
    stack.run("reconciler");

    assertThat(streamer.trigger("disconnect", "viewer", Role.VIEWER, null)).containsExactly(200);
    stack.settle();

    assertThat(streamer.grant()).isEmpty();
    assertThat(streamer.record().connected()).isFalse();
    assertThat(subscriptions()).isEmpty();
  }

  @Test
  void theEndOfTheAppsOwnSubscriptionParksNothing() {
    Predicate<Subscription> own = each -> each.type().equals("user.authorization.revoke");
    stack.run("reconciler");

    assertThat(twitch.eventSub().revoke(own, "notification_failures_exceeded"))
        .containsExactly(200);
    stack.settle();
    stack.run("reconciler");

    assertThat(stack.stores().parking().all().count()).isZero();
    assertThat(twitch.eventSub().all())
        .filteredOn(own)
        .singleElement()
        .matches(Subscription::delivers);
  }

  private boolean isOurs(Subscription subscription) {
    return subscription.condition().containsValue(streamer.id().userId());
  }

  private List<Subscription> subscriptions() {
    return twitch.eventSub().all().stream().filter(this::isOurs).toList();
  }

  private List<Event> events() {
    stack.settle();
    return handled.stream().filter(event -> event.channel().equals(streamer.id())).toList();
  }
}
