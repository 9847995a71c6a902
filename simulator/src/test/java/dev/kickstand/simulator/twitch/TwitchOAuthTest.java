package dev.kickstand.simulator.twitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.simulator.Fault;
import dev.kickstand.twitch.TwitchDeviceFlow;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwitchOAuthTest {
  private static final String TOKEN = "/oauth2/token";

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  @Test
  void aSignInGivesTokensThatNameTheirOwnerAndScopes() {
    Tokens tokens = fixture.connect("bits:read");

    assertThat(tokens.lifetime()).isEqualTo(Duration.ofHours(4));
    assertThat(fixture.oauth().identify(tokens.accessToken())).isEqualTo(fixture.streamer);
    assertThat(fixture.oauth().introspect(tokens.accessToken()))
        .contains(Set.of("bits:read", "openid"));
    assertThat(fixture.twitch.faults().calls("GET", "/oauth2/userinfo")).isOne();
  }

  @Test
  void aCodeFromAnotherAttemptIsRefusedByItsNonce() {
    String code = fixture.code();

    assertThatThrownBy(() -> fixture.oauth().exchange(code, fixture.redirect(), "w".repeat(43)))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("nonce");
  }

  @ParameterizedTest
  @CsvSource({
    "iss, https://other.example/oauth2, issuer",
    "aud, another-app, aud",
    "sub, 9, another account",
    "exp, 1000, Expired",
    "nonce, , nonce",
    "exp, , exp"
  })
  void anIdTokenWithAWrongOrMissingClaimIsRefused(String claim, String value, String why) {
    fixture.twitch.quirks().idTokenClaims =
        claims ->
            claims.compute(
                claim,
                (name, old) ->
                    value != null && old instanceof Long ? (Object) Long.valueOf(value) : value);

    assertThatThrownBy(fixture::connect)
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining(why);
  }

  @Test
  void anIdTokenUnderAnotherKeyIsRefused() {
    fixture.twitch.quirks().signsWithUnpublishedKey = true;

    assertThatThrownBy(fixture::connect)
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("signature");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "nonsense", "eyJhbGciOiJub25lIn0.eyJzdWIiOiIyMDAxIn0."})
  void aMissingOrUnsignedIdTokenIsRefused(String idToken) {
    fixture
        .twitch
        .faults()
        .next(
            1,
            "POST",
            TOKEN,
            Fault.json(200, "{\"access_token\":\"a\",\"id_token\":\"" + idToken + "\"}"));

    assertThatThrownBy(fixture::connect)
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageStartingWith("checking the ID token");
  }

  @Test
  void aRefreshGivesAWorkingToken() {
    Tokens old = fixture.connect();
    fixture.clock.advance(Duration.ofHours(5));

    assertThat(fixture.oauth().introspect(old.accessToken())).isEmpty();
    assertThat(
            fixture.oauth().introspect(fixture.oauth().refresh(old.refreshToken()).accessToken()))
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[\"a\",\"b\"]", "\"a b\""})
  void scopesMayComeAsAListOrAsText(String scope) {
    fixture
        .twitch
        .faults()
        .next(
            1, "POST", TOKEN, Fault.json(200, "{\"access_token\":\"t\",\"scope\":" + scope + "}"));

    assertThat(fixture.oauth().refresh("any").scopes()).containsExactlyInAnyOrder("a", "b");
  }

  @Test
  void aDeadRefreshTokenEndsTheGrant() {
    Tokens tokens = fixture.connect();
    fixture.twitch.grants().invalidateTokens(fixture.streamer);

    assertThatThrownBy(() -> fixture.oauth().refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  static Stream<Fault> outages() {
    return Stream.of(
        Fault.error(500, "Invalid refresh token"),
        Fault.error(503, ""),
        Fault.error(429, ""),
        Fault.error(401, "invalid client"),
        Fault.error(400, "missing client secret"),
        Fault.html(400),
        Fault.html(200),
        Fault.actThenHangUp());
  }

  @ParameterizedTest
  @MethodSource("outages")
  void nothingElseEndsAGrantOrIsTriedTwice(Fault fault) {
    fixture.twitch.faults().always("POST", TOKEN, fault);

    assertThatThrownBy(() -> fixture.oauth().refresh("a-refresh-token"))
        .isInstanceOf(ApiException.class)
        .isNotInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(fixture.twitch.faults().calls("POST", TOKEN)).isOne();
  }

  @Test
  void aWrongClientSecretIsBlamedOnTheSettings() {
    Tokens tokens = fixture.connect();
    fixture.settings.put("TWITCH_CLIENT_SECRET", "not-the-secret");

    assertThatThrownBy(() -> fixture.oauth().refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("client id and secret")
        .hasMessageNotContaining("not-the-secret");
  }

  @Test
  void anOutageOfValidationIsNotAnInvalidToken() {
    fixture.twitch.faults().always("GET", "/oauth2/validate", Fault.html(200));

    assertThatThrownBy(() -> fixture.oauth().introspect("token"))
        .isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void revokingEndsBothTokensAndCanBeRepeated() {
    Tokens tokens = fixture.connect();

    fixture.oauth().revoke(tokens);
    fixture.oauth().revoke(tokens);

    assertThat(fixture.oauth().introspect(tokens.accessToken())).isEmpty();
    assertThatThrownBy(() -> fixture.oauth().refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDeviceFlowWaitsForConsentAndGivesASingleUseRefreshToken(boolean needsSecret) {
    fixture.twitch.quirks().devicePollNeedsSecret = needsSecret;
    TwitchDeviceFlow flow =
        TwitchConnector.deviceFlow(Set.of("user:bot", "bits:read"), fixture.context());
    fixture.twitch.faults().next(1, "POST", TOKEN, Fault.error(400, "slow_down"));
    fixture.twitch.faults().next(1, "POST", TOKEN, Fault.html(502));

    assertThat(List.of(flow.poll(), flow.poll(), flow.poll(), flow.poll()))
        .allMatch(Optional::isEmpty);
    assertThat(flow.interval()).isEqualTo(Duration.ofSeconds(6));
    fixture.twitch.consent(flow.verificationUri(), fixture.streamer);
    Tokens tokens = flow.poll().orElseThrow();

    assertThat(tokens.scopes()).containsExactlyInAnyOrder("user:bot", "bits:read");
    assertThat(fixture.oauth().refresh(tokens.refreshToken()).refreshToken())
        .isNotEqualTo(tokens.refreshToken());
  }

  @Test
  void anExpiredDeviceCodeIsRefused() {
    TwitchDeviceFlow flow = TwitchConnector.deviceFlow(Set.of("user:bot"), fixture.context());
    fixture.clock.advance(flow.lifetime());

    assertThatThrownBy(flow::poll)
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("invalid device code");
  }

  @Test
  void tokensOutlastARestartOfTheSimulator(@TempDir Path directory) {
    TwitchFixture before = new TwitchFixture(directory.resolve("twitch.json"));
    Tokens tokens = before.connect();
    before.subscribe("raid");
    before.twitch.trigger(before.event("online", "viewer", null));
    before.twitch.trigger(before.event("ban", "viewer", null));
    before.stop();

    TwitchFixture after = new TwitchFixture(directory.resolve("twitch.json"));
    try {
      assertThat(after.oauth().identify(tokens.accessToken())).isEqualTo(after.streamer);
      assertThat(after.asApp().streams().ofUser(TwitchFixture.ID)).isPresent();
      assertThat(after.subscriptions().list())
          .extracting(SubscriptionApi.Subscription::state)
          .containsExactly(SubscriptionApi.State.OUTDATED);
    } finally {
      after.stop();
    }
  }
}
