package dev.kickstand.simulator.twitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.ApiRequest;
import dev.kickstand.api.ApiResponse;
import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.Tokens;
import dev.kickstand.simulator.Fault;
import dev.kickstand.twitch.TwitchCategories;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchDeviceFlow;
import dev.kickstand.twitch.TwitchOAuth;
import dev.kickstand.twitch.TwitchPage;
import dev.kickstand.twitch.TwitchRateLimit;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The OAuth helpers, raw calls and pages, as a program that has only the library uses them. */
class TwitchLibraryTest {
  private static final ApiRequest TOP = ApiRequest.get("/helix/games/top").query("first", 2);

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final TwitchOAuth oauth = builder().appSecret(DeveloperApp.CLIENT_SECRET).buildOAuth();
  private final AuthorizationRequest request = AuthorizationRequest.to(fixture.redirect());

  private TwitchClient.Builder builder() {
    return TwitchClient.builder(DeveloperApp.CLIENT_ID)
        .clock(fixture.clock)
        .oauthOrigin(URI.create(fixture.settings.get("TWITCH_OAUTH_URL")));
  }

  private URI consent(TwitchOAuth.Claim... claims) {
    return fixture.twitch.consent(
        oauth.authorizeUrl(request, Set.of("bits:read"), Set.of(claims), false), fixture.streamer);
  }

  @Test
  void aGrantIsMadeRefreshedAndRevoked() {
    TwitchOAuth.SignIn signIn =
        oauth.exchange(
            request,
            fixture.twitch.consent(
                oauth.authorizeUrl(request, Set.of("bits:read")), fixture.streamer));
    Tokens tokens = oauth.refresh(signIn.tokens().refreshToken());

    assertThat(signIn.userId()).isEqualTo(TwitchFixture.ID);
    assertThat(signIn.claims()).doesNotContainKeys("email", "picture");
    assertThat(oauth.validate(tokens.accessToken()))
        .contains(
            new TwitchOAuth.TokenInfo(
                DeveloperApp.CLIENT_ID,
                TwitchFixture.ID,
                "streamer",
                Set.of("bits:read", "openid"),
                Duration.ofHours(4)));

    oauth.revoke(tokens);

    assertThat(oauth.validate(tokens.accessToken())).isEmpty();
    assertThatThrownBy(() -> oauth.refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  @Test
  void extraClaimsComeInTheIdTokenAndTheUserInfo() {
    TwitchOAuth.SignIn signIn = oauth.exchange(request, consent(TwitchOAuth.Claim.values()));

    assertThat(List.of(signIn.claims(), oauth.userInfo(signIn.tokens().accessToken())))
        .allSatisfy(
            claims ->
                assertThat(claims)
                    .containsEntry("email", "streamer@example.com")
                    .containsEntry("email_verified", "true")
                    .containsEntry("preferred_username", "streamer")
                    .containsKeys("picture", "updated_at"));
    assertThat(signIn.toString()).doesNotContain(signIn.tokens().accessToken(), "example.com");
  }

  @Test
  void aSignInIsRefusedForAnotherStateOrNonce() {
    AuthorizationRequest otherNonce =
        new AuthorizationRequest(request.redirect(), request.state(), TwitchFixture.VERIFIER);

    assertThatThrownBy(() -> oauth.exchange(AuthorizationRequest.to(request.redirect()), consent()))
        .hasMessageContaining("state");
    assertThatThrownBy(() -> oauth.exchange(otherNonce, consent())).hasMessageContaining("nonce");
  }

  @Test
  void anAppTokenHasNoUser() {
    TwitchOAuth.TokenInfo info = oauth.validate(oauth.appToken().accessToken()).orElseThrow();

    assertThat(info.userId() + info.login()).isEmpty();
    assertThat(info.scopes()).isEmpty();
  }

  @Test
  void aPublicClientHasTheDeviceFlowAndRefreshesWithoutASecret() {
    fixture.twitch.quirks().publicClient = true;
    TwitchOAuth secretless = builder().buildOAuth();
    TwitchDeviceFlow flow = secretless.startDeviceFlow(Set.of("chat:read"));
    fixture.twitch.consent(flow.verificationUri(), fixture.streamer);

    assertThat(secretless.refresh(flow.await().refreshToken()).scopes())
        .containsExactly("chat:read");
    assertThatThrownBy(secretless::appToken).hasMessageContaining("appSecret");
    assertThatThrownBy(() -> secretless.exchange(request, consent()))
        .hasMessageContaining("appSecret");
  }

  @Test
  void waitingForADeviceCodeEndsAtTheDeadline() {
    TwitchDeviceFlow flow =
        builder()
            .deadline(() -> Duration.ofMillis(1400))
            .buildOAuth()
            .startDeviceFlow(Set.of("chat:read"));

    assertThatThrownBy(flow::await).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void anErrorThatEchoesATokenDoesNotPassItOn() {
    fixture.twitch.faults().always(call -> true, Fault.error(400, "bad a-secret-token"));

    for (Consumer<String> call :
        List.<Consumer<String>>of(
            oauth::refresh, oauth::revoke, oauth::validate, oauth::userInfo)) {
      assertThatThrownBy(() -> call.accept("a-secret-token")).hasMessageContaining("bad [hidden]");
    }
  }

  @Test
  void aRawCallCarriesTheClientIdAndTakesAnEmptyAnswer() {
    TwitchClient twitch = fixture.asStreamer();

    ApiResponse changed =
        twitch.call(
            ApiRequest.of("PATCH", "/helix/channels")
                .query("broadcaster_id", TwitchFixture.ID)
                .json("{\"title\": \"a & b\"}"));

    assertThat(changed.status()).isEqualTo(204);
    assertThat(
            twitch
                .call(ApiRequest.get("/helix/channels").query("broadcaster_id", TwitchFixture.ID))
                .json()
                .at("/data/0/title")
                .asText())
        .isEqualTo("a & b");
  }

  @Test
  void everyAnswersRateLimitIsReported() {
    List<TwitchRateLimit> seen = new ArrayList<>();
    TwitchClient twitch = fixture.asApp().onRateLimit(seen::add).within(Deadline.none());
    Instant reset = fixture.clock.instant().plusSeconds(60);

    twitch.users().byLogin("streamer");
    assertThatThrownBy(() -> twitch.call(ApiRequest.get("/helix/games")))
        .isInstanceOf(ApiException.Refused.class);
    fixture.twitch.faults().next(1, "GET", "/helix/games/top", Fault.json(200, "{}"));
    twitch.call(TOP);

    assertThat(seen)
        .containsExactly(
            new TwitchRateLimit(800, 799, reset), new TwitchRateLimit(800, 798, reset));
  }

  @Test
  void pagesGoToTheEndAndBackAndForwardAgain() {
    TwitchClient twitch = fixture.asApp();
    List<TwitchCategories.Category> all = twitch.categories().top().toList();

    TwitchPage<TwitchCategories.Category> first = twitch.page(TOP, TwitchCategories.Category.class);
    TwitchPage<TwitchCategories.Category> last = first.next().orElseThrow().next().orElseThrow();
    TwitchPage<TwitchCategories.Category> middle = last.previous().orElseThrow();
    TwitchPage<TwitchCategories.Category> top = middle.previous().orElseThrow();

    assertThat(last.items()).isEqualTo(all.subList(4, 6));
    assertThat(middle.items()).isEqualTo(all.subList(2, 4));
    assertThat(top.items()).isEqualTo(all.subList(0, 2));
    assertThat(top.next().orElseThrow().items()).isEqualTo(middle.items());
    assertThat(List.of(first.previous(), top.previous(), last.next())).allMatch(Optional::isEmpty);
    assertThat(
            twitch
                .page(
                    TOP.query("before", middle.cursor().orElseThrow()),
                    TwitchCategories.Category.class)
                .items())
        .isEqualTo(first.items());
    assertThatThrownBy(() -> twitch.page(ApiRequest.of("POST", "/helix/polls"), Object.class))
        .hasMessageContaining("only a GET");
  }
}
