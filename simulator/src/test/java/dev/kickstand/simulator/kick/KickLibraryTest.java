package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.api.ApiResponse;
import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.http.WebResponse;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickOAuth;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.server.LoopbackServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The OAuth helpers and the raw call, as a program that has only the library uses them. */
class KickLibraryTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();

  private final KickOAuth oauth =
      fixture
          .builder()
          .appCredentials(DeveloperApp.CLIENT_ID, DeveloperApp.CLIENT_SECRET)
          .buildOAuth();
  private final AuthorizationRequest request = AuthorizationRequest.to(fixture.redirect());

  record Owner(long userId, String name) {}

  record Post(String type, String content, long broadcasterUserId) {}

  record Sent(boolean isSent) {}

  private URI consent() {
    return fixture.kick.consent(oauth.authorizeUrl(request, Set.of("user:read")), fixture.streamer);
  }

  @Test
  void aGrantIsMadeRefreshedAndRevoked() {
    Tokens first = oauth.exchange(request, consent());
    Tokens second = oauth.refresh(first.refreshToken());

    assertThat(oauth.introspect(second.accessToken()).orElseThrow().scopes())
        .containsExactly("user:read");
    assertThat(List.of(first, request, oauth, oauth.authorizeUrl(request, Set.of())).toString())
        .doesNotContain(
            first.accessToken(),
            first.refreshToken(),
            request.verifier(),
            DeveloperApp.CLIENT_SECRET);

    oauth.revoke(second);

    assertThat(oauth.introspect(second.accessToken())).isEmpty();
    assertThatThrownBy(() -> oauth.refresh(second.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  @Test
  void anAppTokenIsMadeAndRevoked() {
    String token = oauth.appToken().accessToken();
    assertThat(oauth.introspect(token).orElseThrow().type()).isEqualTo("app");

    oauth.revoke(token);

    assertThat(oauth.introspect(token)).isEmpty();
  }

  @Test
  void aRedirectThatAnswersAnotherAttemptIsNotExchanged() {
    URI callback = consent();

    assertThatThrownBy(() -> oauth.exchange(AuthorizationRequest.to(fixture.redirect()), callback))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("state");
    assertThat(fixture.kick.faults().calls("POST", "/oauth/token")).isZero();
  }

  @Test
  void aCodeIsOfNoUseWithAnotherVerifier() {
    AuthorizationRequest other =
        new AuthorizationRequest(request.redirect(), request.state(), KickFixture.VERIFIER);

    assertThatThrownBy(() -> oauth.exchange(other, consent()))
        .isInstanceOf(ApiException.Refused.class);
  }

  @Test
  void aDeclinedConsentIsNamed() {
    fixture.kick.quirks().declinesConsent = true;

    assertThatThrownBy(() -> oauth.exchange(request, consent()))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("access_denied");
  }

  @Test
  void anErrorThatEchoesATokenDoesNotPassItOn() {
    fixture.kick.faults().always("POST", "/oauth/*", Fault.error(400, "bad a-secret-token"));

    for (Runnable call :
        List.<Runnable>of(
            () -> oauth.refresh("a-secret-token"),
            () -> oauth.revoke("a-secret-token"),
            () -> oauth.introspect("a-secret-token"))) {
      assertThatThrownBy(call::run).hasMessageContaining("bad [hidden]");
    }
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> fixture.builder().buildOAuth()).hasMessageContaining("appCredentials");
    assertThatThrownBy(() -> new AuthorizationRequest(fixture.redirect(), "state", "short"))
        .hasMessageContaining("43 to 128");
    assertThatThrownBy(
            () -> new AuthorizationRequest(fixture.redirect(), " ", KickFixture.VERIFIER))
        .hasMessageContaining("state");
    assertThatThrownBy(() -> ApiRequest.of("TRACE", "/")).hasMessageContaining("method");
  }

  @Test
  void aRawCallReadsAndWrites() {
    ApiResponse users =
        fixture
            .asApp()
            .call(
                ApiRequest.get("/public/v1/users")
                    .query("id", 1001)
                    .query("id", 1000)
                    .query("id", null));
    ApiResponse posted =
        fixture
            .asStreamer()
            .call(ApiRequest.of("POST", "/public/v1/chat").json(new Post("user", "héllo", 1001)));

    assertThat(users.data(Owner.class))
        .containsExactlyInAnyOrder(new Owner(1001, "streamer"), new Owner(1000, "KickstandBot"));
    assertThat(users.headers().firstValue("content-type").orElseThrow())
        .startsWith("application/json");
    assertThat(users.toString()).doesNotContain("streamer");
    assertThat(posted.data(Sent.class)).containsExactly(new Sent(true));
  }

  @ParameterizedTest
  @CsvSource({
    "GET, 3, TryLater",
    "DELETE, 3, TryLater",
    "POST, 1, OutcomeUnknown",
    "PATCH, 1, OutcomeUnknown"
  })
  void aRawCallIsRepeatedOnlyWhereThatIsSafe(String method, int tries, String failure) {
    fixture.kick.faults().always(method, "/public/v9/new", Fault.error(500, "oops"));

    assertThat(
            catchThrowable(() -> fixture.asApp().call(ApiRequest.of(method, "/public/v9/new")))
                .getClass()
                .getSimpleName())
        .isEqualTo(failure);
    assertThat(fixture.kick.faults().calls(method, "/public/v9/new")).isEqualTo(tries);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://127.0.0.1/a",
        "//127.0.0.1/a",
        "/\\127.0.0.1",
        "@127.0.0.1/a",
        "",
        "a",
        "/a?b=c",
        "/a#b",
        "/a b",
        "/a\r\nb",
        "/a%zz"
      })
  void aRawPathCannotNameAHostOrAQuery(String path) {
    assertThatThrownBy(() -> ApiRequest.get(path))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("a path starts with");
  }

  @Test
  void aRawCallTakesItsTokenToNoOtherOrigin() {
    AtomicInteger arrived = new AtomicInteger();
    try (LoopbackServer other =
        new LoopbackServer(0, call -> WebResponse.text(200, "" + arrived.incrementAndGet()))) {
      fixture
          .kick
          .faults()
          .always("POST", "/moved", endpoint -> WebResponse.redirect(other.origin()));
      ApiRequest moved = ApiRequest.of("POST", "/moved");
      KickClient.Builder builder = fixture.builder().token(TokenSource.of("the-token"));
      HttpClient following =
          HttpClient.newBuilder().followRedirects(HttpClient.Redirect.ALWAYS).build();

      assertThatThrownBy(() -> builder.build().call(moved)).hasMessageContaining("302");
      assertThatThrownBy(
              () -> builder.build().call(ApiRequest.get("/..//" + other.origin().getAuthority())))
          .isInstanceOf(ApiException.Refused.class);
      assertThatThrownBy(() -> builder.httpClient(following).build().call(moved))
          .hasMessageContaining("redirects");
      assertThat(arrived).hasValue(0);
    }
  }
}
