package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.User;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickLivestreams;
import dev.kickstand.kick.KickRedemptions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KickSimulatorTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();

  @Test
  void aRestartKeepsGrantsSubscriptionsAndTheChannel(@TempDir Path data) {
    Path file = data.resolve("state/kick.json");
    KickFixture before = new KickFixture(file);
    User other = before.kick.account("other");
    Tokens tokens = before.connect(other, "user:read", "channel:read");
    before.subscribeToAll();
    Stream.of("online", "redeem", "kicks")
        .forEach(name -> before.kick.trigger(before.event(name, "viewer", "Still here")));
    before.stop();

    KickFixture after = new KickFixture(file);
    try {
      assertThat(after.oauth().identify(after.oauth().refresh(tokens.refreshToken()).accessToken()))
          .isEqualTo(other);
      assertThat(after.kick.subscriptions().of(KickFixture.CHANNEL)).hasSize(10);
      assertThat(after.asApp().livestreams().all())
          .extracting(KickLivestreams.Livestream::title)
          .containsExactly("Still here");
      assertThat(after.asStreamer().redemptions().list(KickRedemptions.Status.PENDING)).hasSize(1);
      assertThat(after.asStreamer().leaderboard().top(1).lifetime()).hasSize(1);
    } finally {
      after.stop();
    }
  }

  @Test
  void aBrokenStateFileIsNamedWithItsMend(@TempDir Path data) throws IOException {
    Path file = Files.writeString(data.resolve("kick.json"), "{");

    assertThatThrownBy(() -> new KickSimulator(fixture.clock, file))
        .hasMessageContainingAll("kick.json", "delete it");
  }

  /** Committed sample deliveries stop verifying if this changes. */
  @Test
  void theSigningKeyIsFixed() {
    assertThat(Ids.sha256(fixture.asApp().subscriptions().signingKey()))
        .isEqualTo("XZrdNeH9gMIRM36ZdsjjO-DRujidiv-b3V3WnjALxT4");
  }

  @Test
  void aPersonCanAgreeUnderAnyLoginOrDecline() {
    URI page =
        fixture
            .oauth()
            .consentPage(fixture.redirect(), Set.of("user:read"), "s", KickFixture.VERIFIER);

    assertThat(Transport.standalone().send(Call.of("GET", page)).body())
        .contains("user:read", "name=\"login\"", "Agree", "Decline");
    String code = submit(page, "agree").first("code").orElseThrow();
    assertThat(
            fixture
                .oauth()
                .identify(
                    fixture
                        .oauth()
                        .exchange(code, fixture.redirect(), KickFixture.VERIFIER)
                        .accessToken())
                .login())
        .isEqualTo("newcomer");
    assertThat(submit(page, "decline").encoded()).isEqualTo("error=access_denied&state=s");
  }

  @ParameterizedTest
  @CsvSource({
    "redirect=127.0.0.1&, '', redirect_uri",
    "user%3Aread, chat%3Aread, scope",
    "S256, plain, code_challenge_method",
    "state=s, state=, state",
    "client_id=, client_id=x, client_id"
  })
  void theConsentPageChecksEachParameter(String good, String bad, String named) {
    URI page =
        fixture
            .oauth()
            .consentPage(fixture.redirect(), Set.of("user:read"), "s", KickFixture.VERIFIER);
    Reply reply =
        Transport.standalone().send(Call.of("GET", URI.create(page.toString().replace(good, bad))));

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.reason()).startsWith(named);
  }

  @Test
  void aTokenNeedsTheRightKindAndScopeAndRunsOutByTheClock() {
    fixture.kick.quirks().tokenLifetime = Duration.ofMinutes(5);
    Tokens tokens = fixture.connect(fixture.streamer, "user:read");
    KickClient client = fixture.builder().token(TokenSource.of(tokens.accessToken())).build();

    assertThat(client.users().me().userId()).isEqualTo(1001);
    assertThatThrownBy(() -> client.chat().sendAsBot("hi"))
        .isInstanceOf(ApiException.NeedsReconnect.class);
    assertThatThrownBy(() -> fixture.asApp().chat().sendAsBot("hi"))
        .isInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(fixture.oauth().introspect(tokens.refreshToken())).isEmpty();
    fixture.clock.advance(Duration.ofMinutes(5));
    assertThatThrownBy(() -> client.users().me()).isInstanceOf(ApiException.NeedsReconnect.class);
    assertThat(fixture.kick.grants().secrets())
        .contains(tokens.accessToken(), tokens.refreshToken());
  }

  @Test
  void expiringSparesTheRefreshTokenAndRevokingDoesNot() {
    Tokens tokens = fixture.connect(fixture.streamer, "user:read");

    fixture.kick.grants().expire(fixture.streamer);
    assertThat(fixture.oauth().introspect(tokens.accessToken())).isEmpty();
    assertThat(fixture.oauth().refresh(tokens.refreshToken()).scopes())
        .containsExactly("user:read");

    fixture.kick.grants().revoke(fixture.streamer);
    assertThatThrownBy(() -> fixture.oauth().refresh(tokens.refreshToken()))
        .isInstanceOf(ApiException.NeedsReconnect.class);
  }

  @Test
  void theFirewallBlocksAStockUserAgent() {
    Call call =
        Call.of("GET", URI.create(fixture.settings.get("KICK_API_URL") + "/public/v1/public-key"));

    assertThat(Transport.standalone().send(call).status()).isEqualTo(200);
    assertThat(
            Transport.standalone().send(call.header("User-Agent", "Java-http-client/17")).blocked())
        .isTrue();
  }

  private Params submit(URI page, String decision) {
    Reply reply =
        Transport.standalone()
            .send(
                Call.of("POST", page)
                    .form(Params.of("login", "newcomer").and("decision", decision)));
    return Params.parse(
        URI.create(reply.headers().firstValue("Location").orElseThrow()).getRawQuery());
  }
}
