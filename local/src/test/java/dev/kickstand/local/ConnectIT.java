package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.Platform;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.Role;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.http.Browser;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.simulator.Fault;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectIT {
  @RegisterExtension static final TestStack stack = new TestStack();

  @AfterEach
  void allowEveryone() {
    stack.configure("ALLOWED_CHANNELS", "*");
  }

  private static URI consent(Browser browser, Streamer streamer) {
    return browser.consent(
        stack.runner().origin(), stack.kick(), streamer.account(), AccountRole.STREAMER);
  }

  @Test
  void aStreamerConnectsIsSubscribedAtOnceAndIsAnswered() {
    Streamer streamer = stack.connect(Platform.KICK);

    streamer.chat("!ping");
    streamer.trigger("follow", "Newcomer", Role.VIEWER, null);

    assertThat(streamer.heard()).containsExactly("Pong!", "Thanks for the follow, Newcomer!");
  }

  @Test
  void theRedirectCarriesAChallengeAndTheBrowserOnlyACookie() {
    HttpResponse<String> start = new Browser().get(stack.uri("/oauth/kick/authorize"));

    Params query =
        Params.parse(
            URI.create(start.headers().firstValue("Location").orElseThrow()).getRawQuery());
    assertThat(start.statusCode()).isEqualTo(302);
    assertThat(query.first("code_challenge_method")).contains("S256");
    assertThat(query.names()).doesNotContain("code_verifier", "client_secret");
    assertThat(query.first("scope").orElseThrow())
        .contains("chat:write")
        .doesNotContain("streamkey");
    assertThat(start.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotContain(query.first("state").orElseThrow());
  }

  @Test
  void aStateWorksOnceEvenWhenRacedFor() {
    Browser browser = new Browser();
    URI callback = consent(browser, stack.stranger(Platform.KICK));
    int exchanges = stack.kick().faults().calls("POST", "/oauth/token");

    List<Integer> statuses = Concurrently.run(4, () -> browser.get(callback).statusCode());

    assertThat(statuses).filteredOn(status -> status < 400).hasSize(1);
    assertThat(statuses).filteredOn(status -> status == 400).hasSize(3);
    assertThat(stack.kick().faults().calls("POST", "/oauth/token") - exchanges)
        .as("the code, and perhaps an app token")
        .isBetween(1, 2);
  }

  @Test
  void anotherBrowserIsRefusedAndDoesNotSpoilTheState() {
    Browser own = new Browser();
    Browser other = new Browser();
    other.get(stack.uri("/oauth/kick/authorize"));
    URI callback = consent(own, stack.stranger(Platform.KICK));

    for (Browser stranger : List.of(other, new Browser())) {
      HttpResponse<String> page = stranger.get(callback);
      assertThat(page.statusCode()).isEqualTo(400);
      assertThat(page.body()).contains("another browser", "Start again");
    }
    assertThat(own.get(callback).statusCode()).isLessThan(400);
  }

  @Test
  void theCommandListLinksToAPageThatAnyoneCanOpen() {
    Streamer streamer = stack.connect(Platform.KICK);

    streamer.chat("!commands");

    URI link = URI.create(streamer.heard().get(0).replaceFirst(".* (?=http)", ""));
    assertThat(new Browser().get(link).body()).contains("!ping", streamer.account().name());
  }

  @Test
  void aSecondTabDoesNotSpoilTheFirst() {
    Browser browser = new Browser();
    URI first = consent(browser, stack.stranger(Platform.KICK));
    browser.get(stack.uri("/oauth/kick/authorize"));

    assertThat(browser.get(first).statusCode()).isLessThan(400);
  }

  @Test
  void aStateExpires() {
    Streamer streamer = stack.stranger(Platform.KICK);
    Browser browser = new Browser();
    URI callback = consent(browser, streamer);
    stack.clock.advance(Duration.ofMinutes(11));

    HttpResponse<String> page = browser.get(callback);

    assertThat(page.statusCode()).isEqualTo(400);
    assertThat(page.body()).contains("expired");
    assertThat(streamer.grant()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "?code=x", "?state=unknown&code=x", "?state=%3Cscript%3E&error=%3Cscript%3E"})
  void anUnknownStateIsRefused(String query) {
    HttpResponse<String> page = new Browser().get(stack.uri("/oauth/kick/callback" + query));

    assertThat(page.statusCode()).isEqualTo(400);
    assertThat(page.body()).doesNotContain("<script");
  }

  @Test
  void decliningSaysSo() {
    Streamer streamer = stack.stranger(Platform.KICK);
    stack.kick().quirks().declinesConsent = true;

    HttpResponse<String> page = streamer.signIn(AccountRole.STREAMER);

    assertThat(page.statusCode()).isEqualTo(400);
    assertThat(page.body()).contains("declined");
    assertThat(streamer.grant()).isEmpty();
  }

  @Test
  void thePlatformsErrorTextStaysText() {
    Browser browser = new Browser();
    URI callback = consent(browser, stack.stranger(Platform.KICK));

    HttpResponse<String> page =
        browser.get(URI.create(callback + "&error=x&error_description=%3Cb%3Ebold"));

    assertThat(page.body()).contains("&lt;b&gt;bold");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "kick:someone-else, twitch:streamer"})
  void anAccountThatIsNotAllowedIsRevokedAndLeavesNothing(String allowed) {
    stack.configure("ALLOWED_CHANNELS", allowed);
    Streamer streamer = stack.stranger(Platform.KICK);

    HttpResponse<String> page = streamer.signIn(AccountRole.STREAMER);

    assertThat(page.statusCode()).isEqualTo(403);
    assertThat(page.body()).contains(streamer.id().toString(), "ALLOWED_CHANNELS");
    assertThat(stack.kick().grants().hasLiveTokens(streamer.account())).isFalse();
    assertThat(streamer.grant()).isEmpty();
    assertThat(stack.stores().channels().find(streamer.id())).isEmpty();
    assertThat(stack.kick().subscriptions().of(streamer.id())).isEmpty();
  }

  @Test
  void theListTakesIdsAndSlugsButNoSlugThatImitatesAnId() {
    Streamer byId = stack.stranger(Platform.KICK);
    Streamer bySlug = stack.stranger(Platform.KICK);
    Streamer imitator = stack.stranger(Platform.KICK);
    stack.kick().rename(imitator.account(), byId.account().id(), byId.account().id());
    stack.configure(
        "ALLOWED_CHANNELS",
        " " + byId.id() + " ,\nKICK: " + bySlug.account().login().toUpperCase(Locale.ROOT) + ",");

    assertThat(byId.signIn(AccountRole.STREAMER).statusCode()).isLessThan(400);
    assertThat(bySlug.signIn(AccountRole.STREAMER).statusCode()).isLessThan(400);
    assertThat(imitator.signIn(AccountRole.STREAMER).statusCode()).isEqualTo(403);
  }

  @Test
  void aMalformedSettingIsNamed() {
    stack.configure("ALLOWED_CHANNELS", "kik:someone");

    HttpResponse<String> page = new Browser().get(stack.uri("/oauth/kick/authorize"));

    assertThat(page.statusCode()).isEqualTo(500);
    assertThat(page.body()).contains("ALLOWED_CHANNELS", "kik:someone");
  }

  @Test
  void onlyTheNamedAccountConnectsAsTheBotAndThenSpeaks() {
    Streamer bot = stack.stranger(Platform.KICK);
    assertThat(bot.signIn(AccountRole.BOT).statusCode()).isEqualTo(403);
    stack.configure("KICK_BOT_ACCOUNT", bot.account().login());
    try {
      assertThat(stack.stranger(Platform.KICK).signIn(AccountRole.BOT).statusCode()).isEqualTo(403);
      assertThat(bot.signIn(AccountRole.BOT).statusCode()).isEqualTo(200);
      Streamer streamer = stack.connect(Platform.KICK);

      streamer.chat("!ping");

      assertThat(streamer.heard()).containsExactly("Pong!");
      assertThat(stack.kick().chat().lines())
          .filteredOn(line -> line.channel().equals(streamer.id()) && line.postedByApp())
          .extracting(line -> line.author().id())
          .containsExactly(bot.account().id());
      assertThat(stack.stores().channels().find(bot.id())).isEmpty();
    } finally {
      stack.configure("KICK_BOT_ACCOUNT", "");
    }
  }

  @Test
  void aScopeThatWasWithheldTurnsItsFeaturesOff() {
    stack.kick().quirks().withheldScopes = Set.of("chat:write");
    Streamer streamer = stack.connect(Platform.KICK);

    streamer.chat("!ping");

    assertThat(streamer.grant().orElseThrow().scopes())
        .contains("user:read")
        .doesNotContain("chat:write");
    assertThat(streamer.heard()).isEmpty();
    assertThat(stack.stores().parking().in(streamer.id())).isEmpty();
  }

  @Test
  void answersThatNameNoScopesLeaveThoseThatWereAskedFor() {
    stack
        .kick()
        .faults()
        .next(
            1,
            "POST",
            "/oauth/token",
            endpoint -> {
              ObjectNode answer = (ObjectNode) Json.WIRE.tree(endpoint.get().body());
              return Fault.json(200, Json.WIRE.write(answer.without("scope"))).answer(endpoint);
            });
    stack
        .kick()
        .faults()
        .always("POST", "/oauth/token/introspect", Fault.json(200, "{\"data\":{\"active\":true}}"));

    assertThat(stack.connect(Platform.KICK).grant().orElseThrow().scopes()).contains("chat:write");
    assertThat(stack.kick().faults().calls("POST", "/oauth/token/introspect")).isPositive();
  }

  @Test
  void anAccountWithNoNameConnectsByItsId() {
    Streamer streamer = stack.stranger(Platform.KICK);
    stack.kick().rename(streamer.account(), "", "");

    assertThat(streamer.signIn(AccountRole.STREAMER).statusCode()).isLessThan(400);
    assertThat(streamer.record().connected()).isTrue();
  }

  @Test
  void aPlatformThatFailsStoresNothingAndOffersAnotherTry() {
    Streamer streamer = stack.stranger(Platform.KICK);
    stack.kick().faults().always("POST", "/oauth/token", Fault.html(403));

    HttpResponse<String> page = streamer.signIn(AccountRole.STREAMER);

    assertThat(page.statusCode()).isEqualTo(502);
    assertThat(page.body()).contains("Start again");
    assertThat(streamer.grant()).isEmpty();
  }

  @Test
  void otherRoutesAnswerPlainly() {
    Browser browser = new Browser();

    assertThat(browser.get(stack.uri("/health")).body()).isEqualTo("ok");
    assertThat(browser.get(stack.uri("/")).body()).contains("/oauth/kick/authorize");
    assertThat(browser.get(stack.uri("/oauth/myspace/authorize")).statusCode()).isEqualTo(404);
    assertThat(browser.get(stack.uri("/oauth/kick/authorize?role=admin")).statusCode())
        .isEqualTo(400);
  }
}
