package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.grant.Grant;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.Controls;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.log.Metric;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import dev.kickstand.wiring.PlatformWiring;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GrantsIT {
  private static final String TOKEN = "/oauth/token";

  @RegisterExtension static final TestStack stack = new TestStack();

  private final Streamer streamer = stack.connect(Platform.KICK);

  @AfterEach
  void leaveNothingForTheNextRefresher() {
    stack.grantStore().forget(GrantId.of(streamer.id()));
  }

  private static int tokenCalls() {
    return stack.kick().faults().calls("POST", TOKEN);
  }

  /** A call by an invocation of its own, which shares nothing with another but the table. */
  private String callKick() {
    return stack
        .platforms()
        .controls(Platform.KICK, streamer.account())
        .topSupporters(Controls.Period.WEEK, 1)
        .map(list -> "answered")
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"false,true", "true,true", "true,false"})
  void sixteenCallersWithAStaleTokenCauseOneRefresh(boolean singleUse, boolean knownToHaveExpired) {
    stack.kick().quirks().singleUseRefreshTokens = singleUse;
    stack.kick().faults().always("POST", TOKEN, Fault.delay(Duration.ofMillis(300)));
    if (knownToHaveExpired) {
      stack.clock.advance(Duration.ofHours(3));
    } else {
      stack.kick().grants().expire(streamer.account());
    }
    int before = tokenCalls();

    assertThat(Concurrently.run(16, this::callKick)).hasSize(16).containsOnly("answered");

    assertThat(tokenCalls() - before).isEqualTo(1);
    stack.clock.advance(Duration.ofHours(3));
    assertThat(callKick()).as("the newest refresh token was the one stored").isEqualTo("answered");
  }

  static Stream<org.junit.jupiter.api.Named<Fault>> passingFaults() {
    return Map.of(
            "500", Fault.error(500, "oops"),
            "404", Fault.error(404, "Not Found"),
            "429", Fault.error(429, "slow down"),
            "an HTML 403", Fault.html(403),
            "the firewall", Fault.cloudflare(),
            "a wrong secret", Fault.json(401, "{\"error\":\"invalid_client\"}"),
            "an empty 200", Fault.json(200, "{}"),
            "a timeout", Fault.hang())
        .entrySet()
        .stream()
        .map(each -> org.junit.jupiter.api.Named.of(each.getKey(), each.getValue()));
  }

  @ParameterizedTest
  @MethodSource("passingFaults")
  void aFailingTokenEndpointKeepsTheGrant(Fault fault) {
    stack.clock.advance(Duration.ofMinutes(90));
    stack.kick().faults().always("POST", TOKEN, fault);

    assertThat(stack.run("refresher").problems())
        .singleElement()
        .asString()
        .contains(streamer.id().toString());
    assertThat(streamer.grant().orElseThrow().works()).isTrue();

    stack.kick().faults().clear();
    assertThat(stack.run("refresher").counts()).containsOnly(entry("refreshed", 1L));
    assertThat(streamer.grant().orElseThrow().problem()).isNull();
  }

  @Test
  void aDefiniteRefusalEndsTheGrantAndKeepsTheSettings() {
    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(true, false));
    long ended = stack.metric(Metric.GRANTS_ENDED);
    stack.kick().grants().revoke(streamer.account());
    stack.clock.advance(Duration.ofMinutes(90));

    assertThat(stack.run("refresher").counts()).containsOnly(entry("ended", 1L));

    int calls = tokenCalls();
    stack.run("refresher");
    streamer.chat("!ping");
    assertThat(streamer.heard()).isEmpty();
    assertThat(tokenCalls()).as("a dead grant is not tried again").isEqualTo(calls);
    assertThat(streamer.grant().orElseThrow().problem()).contains("invalid_grant");
    assertThat(stack.metric(Metric.GRANTS_ENDED)).isEqualTo(ended + 1);
    stack.run("reconciler");
    assertThat(stack.kick().subscriptions().of(streamer.id())).isEmpty();

    streamer.signIn(AccountRole.STREAMER);
    streamer.chat("!ping");
    assertThat(streamer.heard()).containsExactly("Pong!");
    assertThat(streamer.settings().get(SpeakerPreference.SETTING).streamer()).isTrue();
  }

  @Test
  void theRefresherLeavesFreshGrantsAloneAndKeepsIdleOnesAlive() {
    assertThat(stack.run("refresher").counts()).isEmpty();

    for (int week = 0; week < 6; week++) {
      stack.clock.advance(Duration.ofDays(7));
      assertThat(stack.run("refresher").counts()).containsOnly(entry("refreshed", 1L));
    }
    assertThat(callKick()).isEqualTo("answered");
  }

  @Test
  void newTokensOutlastATableThatIsDownForAWhile() {
    stack.kick().quirks().singleUseRefreshTokens = true;
    stack.clock.advance(Duration.ofMinutes(90));
    stack
        .kick()
        .faults()
        .next(
            1,
            "POST",
            TOKEN,
            endpoint -> {
              stack.aws().next(8, call -> call.caller().equals("refresher"), AwsInterceptor.DOWN);
              return endpoint.get();
            });

    assertThat(stack.run("refresher").counts()).containsOnly(entry("refreshed", 1L));

    stack.clock.advance(Duration.ofHours(3));
    assertThat(callKick()).isEqualTo("answered");
  }

  @Test
  void aRefusalOfTheOldGrantDoesNotEndOneThatReplacedItMeanwhile() {
    stack.clock.advance(Duration.ofMinutes(90));
    stack
        .kick()
        .faults()
        .next(
            1,
            "POST",
            TOKEN,
            endpoint -> {
              streamer.signIn(AccountRole.STREAMER);
              return Fault.json(400, "{\"error\":\"invalid_grant\"}").answer(endpoint);
            });

    stack.run("refresher");

    assertThat(streamer.grant().orElseThrow().works()).isTrue();
  }

  @Test
  void noRefreshIsBegunThatCouldNotBeFinished() {
    stack.clock.advance(Duration.ofHours(3));
    PlatformWiring hurried = new PlatformWiring(stack.invocation().within(Duration.ofSeconds(5)));
    int before = tokenCalls();

    assertThatThrownBy(() -> hurried.grants().tokens(GrantId.of(streamer.id())).token())
        .isInstanceOf(ApiException.TryLater.class);
    assertThat(tokenCalls()).isEqualTo(before);
  }

  @Test
  void aTokenThatDiesEarlyIsReplacedAndTheLineStillGoesOut() {
    stack.kick().grants().expire(streamer.account());

    streamer.chat("!ping");

    assertThat(streamer.heard()).containsExactly("Pong!");
  }

  @Test
  void anAppTokenThatDiesEarlyIsReplaced() {
    stack.kick().grants().killAppTokens();

    assertThat(stack.run("reconciler").problems()).isEmpty();
  }

  @Test
  void tokensOpenOnlyForTheirOwnAccount() {
    Grant.Pair pair = streamer.grant().orElseThrow().pair();
    GrantStore store = stack.grantStore();

    assertThat(stack.kick().grants().secrets())
        .contains(store.open(GrantId.of(streamer.id()), pair).accessToken());
    assertThatThrownBy(() -> store.open(GrantId.of(ChannelId.kick(42)), pair))
        .hasMessageContaining("does not open");
  }
}
