package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.simulator.Fault;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KickOAuthTest {
  private static final String TOKEN = "/oauth/token";

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final OAuthApi oauth = fixture.oauth();

  @Test
  void connectsThroughARedirectTo127001AndKeepsTheVerifierBack() {
    URI page =
        oauth.consentPage(
            fixture.redirect(), Set.of("user:read", "channel:read"), "s", KickFixture.VERIFIER);
    Tokens tokens = fixture.connect(fixture.kick.account("Some_Name"), "user:read", "channel:read");

    assertThat(page.toString())
        .contains("redirect=127.0.0.1&redirect_uri=")
        .doesNotContain(KickFixture.VERIFIER);
    assertThat(tokens.lifetime()).isEqualTo(Duration.ofHours(2));
    assertThat(oauth.identify(tokens.accessToken()))
        .isEqualTo(new User("1002", "some-name", "Some_Name"));
  }

  @Test
  void reportsTheScopesThatWereReallyGranted() {
    fixture.kick.quirks().withheldScopes = Set.of("chat:write");
    Tokens tokens = fixture.connect(fixture.streamer, "user:read", "chat:write");

    assertThat(tokens.scopes()).containsExactly("user:read");
    assertThat(oauth.introspect(tokens.accessToken())).contains(Set.of("user:read"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"user:read", "channel:read"})
  void eitherScopeGivesTheTrueSlug(String scope) {
    fixture.kick.rename(fixture.streamer, "Famous_Name", "someone-else");
    User user = oauth.identify(fixture.connect(fixture.streamer, scope).accessToken());

    assertThat(user).extracting(User::id, User::login).containsExactly("1001", "someone-else");
  }

  @Test
  void aMissingScopeMayAlsoBeA403() {
    String token = fixture.connect(fixture.streamer, "user:read", "channel:read").accessToken();
    for (String path : List.of("/public/v1/users", "/public/v1/channels")) {
      fixture.kick.faults().next(1, "GET", path, Fault.error(403, "Forbidden"));

      assertThat(oauth.identify(token))
          .extracting(User::id, User::login)
          .containsExactly("1001", "streamer");
    }
  }

  @Test
  void identifiesAnAccountWithoutNames() {
    fixture.kick.rename(fixture.streamer, "", "");

    assertThat(
            oauth.identify(
                fixture.connect(fixture.streamer, "user:read", "channel:read").accessToken()))
        .isEqualTo(new User("1001", "", ""));
  }

  @Test
  void anOutageIsNotTakenForAnAccountWithoutASlug() {
    String token = fixture.connect(fixture.streamer, "user:read", "channel:read").accessToken();
    fixture.kick.faults().always("GET", "/public/v1/channels", Fault.cloudflare());

    assertThatThrownBy(() -> oauth.identify(token)).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void norIsARefusalThatSaysNothingOfTheChannel() {
    String token = fixture.connect(fixture.streamer, "user:read", "channel:read").accessToken();
    fixture.kick.faults().always("GET", "/public/v1/channels", Fault.error(403, ""));

    assertThatThrownBy(() -> oauth.identify(token)).isInstanceOf(ApiException.Refused.class);
  }

  @Test
  void aCodeNeedsItsVerifierAndItsRedirectAndWorksOnce() {
    String used = fixture.code(fixture.streamer, "user:read");
    oauth.exchange(used, fixture.redirect(), KickFixture.VERIFIER);

    assertThatThrownBy(() -> oauth.exchange(used, fixture.redirect(), KickFixture.VERIFIER))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("used");
    assertThatThrownBy(
            () ->
                oauth.exchange(
                    fixture.code(fixture.streamer, "user:read"),
                    fixture.redirect(),
                    "w".repeat(43)))
        .hasMessageContaining("code_verifier");
    assertThatThrownBy(
            () ->
                oauth.exchange(
                    fixture.code(fixture.streamer, "user:read"),
                    fixture.redirect().resolve("/other"),
                    KickFixture.VERIFIER))
        .hasMessageContaining("redirect_uri");
  }

  @Test
  void aSpentRefreshTokenEndsTheGrant() {
    fixture.kick.quirks().singleUseRefreshTokens = true;
    Tokens first = fixture.connect(fixture.streamer, "user:read");
    Tokens second = oauth.refresh(first.refreshToken());

    assertThat(oauth.introspect(second.accessToken())).isPresent();
    assertThatThrownBy(() -> oauth.refresh(first.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  @Test
  void invalidGrantIsFinalOnA401Too() {
    fixture.kick.faults().next(1, "POST", TOKEN, Fault.json(401, "{\"error\":\"invalid_grant\"}"));

    assertThatThrownBy(() -> oauth.refresh("a-refresh-token"))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  static Stream<Fault> failuresThatKeepTheGrant() {
    return Stream.of(
        Fault.error(500, ""),
        Fault.error(503, ""),
        Fault.error(429, ""),
        Fault.error(404, ""),
        Fault.error(401, ""),
        Fault.html(403),
        Fault.html(401),
        Fault.html(200),
        Fault.cloudflare(),
        Fault.actThenHangUp(),
        Fault.json(400, "{\"error\":\"Invalid request\"}"),
        Fault.json(500, "{\"error\":\"invalid_grant\"}"),
        Fault.json(200, "{}"));
  }

  @ParameterizedTest
  @MethodSource("failuresThatKeepTheGrant")
  void nothingElseIsFinalAndNothingIsRepeated(Fault fault) {
    fixture.kick.faults().always("POST", TOKEN, fault);

    assertThatThrownBy(() -> oauth.refresh("a-refresh-token"))
        .isInstanceOf(ApiException.class)
        .isNotInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(fixture.kick.faults().calls("POST", TOKEN)).isOne();
  }

  @Test
  void aWrongClientSecretIsTheOperatorsToMend() {
    Tokens tokens = fixture.connect(fixture.streamer, "user:read");
    fixture.settings.put("KICK_CLIENT_SECRET", "mistyped-secret");

    assertThatThrownBy(() -> oauth.refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("client id and secret");
    assertThatThrownBy(oauth::appToken).isInstanceOf(ApiException.Refused.class);
  }

  @ParameterizedTest
  @CsvSource({"7200, 7200", "\"7200\", 7200", "null, 3600"})
  void readsTheLifetimeInAnyForm(String expiresIn, long seconds) {
    fixture
        .kick
        .faults()
        .next(
            1,
            "POST",
            TOKEN,
            Fault.json(200, "{\"access_token\":\"a\",\"expires_in\":" + expiresIn + "}"));

    assertThat(oauth.refresh("r"))
        .isEqualTo(new Tokens("a", null, Duration.ofSeconds(seconds), null));
  }

  @Test
  void revokesBothTokens() {
    Tokens tokens = fixture.connect(fixture.streamer, "user:read");
    assertThat(fixture.kick.grants().hasLiveTokens(fixture.streamer)).isTrue();

    oauth.revoke(tokens);

    assertThat(fixture.kick.grants().hasLiveTokens(fixture.streamer)).isFalse();
    assertThat(oauth.introspect(tokens.accessToken())).isEmpty();
  }

  @Test
  void revokesTheSecondTokenThoughTheFirstFails() {
    Tokens tokens = fixture.connect(fixture.streamer, "user:read");
    fixture.kick.faults().next(1, "POST", "/oauth/revoke", Fault.error(400, "no"));

    assertThatThrownBy(() -> oauth.revoke(tokens)).isInstanceOf(ApiException.Refused.class);
    assertThat(oauth.introspect(tokens.accessToken())).isEmpty();
  }

  @Test
  void anInactiveTokenIsAbsentButAnUnreadableAnswerIsAFailure() {
    fixture
        .kick
        .faults()
        .next(1, "POST", TOKEN + "/introspect", Fault.json(200, "{\"data\":{\"active\":false}}"));
    fixture.kick.faults().next(1, "POST", TOKEN + "/introspect", Fault.json(200, "{\"data\":{}}"));

    assertThat(oauth.introspect("token")).isEmpty();
    assertThatThrownBy(() -> oauth.introspect("token")).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void isOffWithoutCredentialsAndNamesAMistakenSetting() {
    assertThat(fixture.connector.isOn(fixture.config())).isTrue();
    assertThat(fixture.connector.isOn(Config.of(Map.of()))).isFalse();

    fixture.settings.put("KICK_OAUTH_URL", "id.example.test");
    assertThatThrownBy(() -> fixture.connector.isOn(fixture.config()))
        .hasMessageStartingWith("KICK_OAUTH_URL");
    fixture.settings.remove("KICK_CLIENT_SECRET");
    assertThatThrownBy(() -> fixture.connector.isOn(fixture.config()))
        .hasMessageStartingWith("KICK_CLIENT_SECRET");
  }
}
