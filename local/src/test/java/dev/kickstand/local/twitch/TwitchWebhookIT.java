package dev.kickstand.local.twitch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.local.cloud.AwsCall;
import dev.kickstand.local.harness.AwsTap;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.simulator.Fault;
import dev.kickstand.local.simulator.Simulator;
import dev.kickstand.local.simulator.twitch.Subscription;
import dev.kickstand.local.simulator.twitch.TwitchSimulator;
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.http.HttpResponse;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The endpoint and the subscriptions, against what other Twitch integrations have run into. */
class TwitchWebhookIT {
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
  void theChallengeIsAnsweredWithItsBareTextAndNoRedirect() {
    HttpResponse<String> answer =
        post(signed("{\"challenge\":\"a \\\"challenge\\\" é\",\"subscription\":{}}"));

    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(answer.body()).isEqualTo("a \"challenge\" é");
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
    assertThat(answer.headers().firstValueAsLong("Content-Length")).hasValue(16);
  }

  @Test
  void aRequestWithoutHeadersIsABadRequest() {
    assertThat(stack.post(Platform.TWITCH, Map.of(), new byte[0]).statusCode()).isEqualTo(400);
  }

  @Test
  void theSignatureCoversTheBytesAsTheyCame() {
    String body =
        streamer.sign("chat", "héllo 🎉 <&>").body().replace("{", "{ \n").replace("<", "\\u003c");

    assertThat(post(signed(body)).statusCode()).isEqualTo(200);
    assertThat(events())
        .singleElement()
        .extracting(event -> ((ChatMessage) event).text())
        .isEqualTo("héllo 🎉 <&>");
  }

  @Test
  void aBadSignatureStoresNothingAndIsLoggedWithoutTheSecret() {
    Simulator.SignedDelivery real = streamer.sign("chat", "real");
    Simulator.SignedDelivery altered =
        new Simulator.SignedDelivery(real.headers(), real.body().replace("real", "fake"));

    List<AwsCall> calls =
        stack.aws().during(() -> assertThat(post(altered).statusCode()).isEqualTo(401));

    assertThat(calls)
        .filteredOn(call -> call.caller().equals("webhook"))
        .allMatch(call -> call.action().equals("GetSecretValue"));
    assertThat(events()).isEmpty();
    assertThat(stack.logs().toString())
        .contains("matches no secret")
        .doesNotContain(subscriptions().get(0).secret());
  }

  @ParameterizedTest
  @CsvSource({"-590, 200", "-610, 401", "610, 401"})
  void aSignedTimeMustBeRecentHoweverManyDigitsItHas(long seconds, int status) {
    String time =
        stack
            .clock
            .instant()
            .plusSeconds(seconds)
            .truncatedTo(ChronoUnit.SECONDS)
            .toString()
            .replace("Z", ".12345678Z");

    assertThat(
            post(twitch.sign(streamer.sign("cheer", "5").body(), Ids.random(), time)).statusCode())
        .isEqualTo(status);
  }

  @Test
  void aResendTakesEffectOnceAndAnEqualCheerAgain() {
    String body = streamer.sign("cheer", "5").body();
    String id = Ids.random();
    stack
        .aws()
        .always(
            call -> call.caller().equals("webhook") && !call.action().equals("GetSecretValue"),
            AwsTap.DOWN);
    assertThat(post(twitch.sign(body, id, stack.clock.instant().toString())).statusCode())
        .isEqualTo(503);
    stack.aws().heal();

    for (int resend = 1; resend <= 2; resend++) {
      assertThat(
              post(twitch.sign(body, id, stack.clock.instant().plusSeconds(resend).toString()))
                  .statusCode())
          .isEqualTo(200);
    }
    assertThat(events()).hasSize(1);

    post(signed(body));
    assertThat(events()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"online", "chat"})
  void oneEventUnderTwoMessageIdsTakesEffectOnce(String event) {
    String body = streamer.sign(event, null).body();

    post(signed(body));
    post(signed(body));

    assertThat(events()).hasSize(1);
  }

  @Test
  void aSubscriptionThatTheStackDoesNotRememberIsAdoptedAndHeard() {
    Subscription made =
        subscriptions().stream()
            .filter(each -> each.type().equals("channel.cheer"))
            .findFirst()
            .orElseThrow();
    TwitchConnector.appClient(stack.services().platforms().access())
        .subscriptions()
        .delete(made.id());
    twitch
        .eventSub()
        .plant(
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
        .plant(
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
    twitch.faults().heal();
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
        .services()
        .platforms()
        .subscriptions(Platform.TWITCH)
        .create(streamer.id(), Set.of(new Topic("channel.cheer", "1")));
    assertThat(streamer.trigger("cheer", "during", Role.VIEWER, null)).containsExactly(200, 200);
    for (int run = 0; run < 2; run++) {
      stack.run("reconciler");
      twitch.eventSub().settle();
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

    assertThat(stack.services().parking().size()).isZero();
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

  private Simulator.SignedDelivery signed(String body) {
    return twitch.sign(body, Ids.random(), stack.clock.instant().toString());
  }

  private static HttpResponse<String> post(Simulator.SignedDelivery delivery) {
    return stack.post(Platform.TWITCH, delivery.headers(), delivery.body().getBytes(UTF_8));
  }
}
