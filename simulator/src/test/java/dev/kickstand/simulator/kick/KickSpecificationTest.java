package dev.kickstand.simulator.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.Tokens;
import dev.kickstand.http.Call;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.http.WebResponse;
import dev.kickstand.kick.KickBan;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickLivestreams;
import dev.kickstand.kick.KickModeration;
import dev.kickstand.kick.KickRedemptions;
import dev.kickstand.kick.KickRewards;
import dev.kickstand.kick.KickSubscriptions;
import dev.kickstand.simulator.server.LoopbackServer;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what the client really sends to Kick's own file, where a copy lies beside the checkout. */
@SuppressWarnings("deprecation")
class KickSpecificationTest {
  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final List<LoopbackServer.Request> sent = new CopyOnWriteArrayList<>();
  private Specification specification;

  @BeforeEach
  void readTheSpecification() throws IOException {
    specification = new Specification(KickFixture.outsideFile("specs/kick-openapi.yaml"));
  }

  @Test
  void everyOperationIsCalledAsSpecified() {
    try (LoopbackServer api = recording("KICK_API_URL");
        LoopbackServer oauth = recording("KICK_OAUTH_URL")) {
      fixture.settings.putAll(
          Map.of(
              "KICK_API_URL",
              api.origin().toString(),
              "KICK_OAUTH_URL",
              oauth.origin().toString()));
      authorize();
      read(fixture.asStreamer());
      act(fixture.asStreamer());
      reward(fixture.asStreamer());
    }

    assertThat(sent.stream().flatMap(request -> specification.faults(request).stream()).distinct())
        .as("only what Kick's guides ask for beyond the file")
        .containsExactlyInAnyOrder(
            "POST /oauth/token: formData code_verifier is unknown",
            "POST /oauth/revoke: query token_hint_type is unknown");
    Set<String> uncalled = new TreeSet<>(specification.operations());
    sent.forEach(request -> uncalled.remove(specification.operationOf(request).orElseThrow()));
    assertThat(uncalled)
        .as("only the consent page, which a browser opens")
        .containsExactly("POST /oauth/authorize");
  }

  @Test
  void theConsentPageGetsTheSpecifiedParameters() {
    URI page =
        fixture
            .oauth()
            .consentPage(
                URI.create("https://stack.test/callback"),
                Set.of("user:read"),
                "s",
                KickFixture.VERIFIER);
    Map<String, String> form = Map.of("content-type", "application/x-www-form-urlencoded");

    assertThat(
            specification.faults(
                new LoopbackServer.Request(
                    "POST", URI.create(page.getPath()), form, page.getRawQuery().getBytes(UTF_8))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET    | kicks/leaderboard?top=101 | ''                                     | query top breaks maximum
      GET    | users?id=me               | ''                                     | query id breaks type
      DELETE | events/subscriptions      | ''                                     | query id is missing
      POST   | chat                      | {"type":"bot"}                         | body breaks required
      POST   | chat                      | {"type":"app","content":""}            | body.type breaks enum
      PATCH  | channels                  | {"title":"x"}                          | body.title is unknown
      POST   | events/subscriptions      | {"events":[{"name":"","version":"1"}]} | body.events.version breaks type
      """)
  void aWrongRequestWouldBeNoticed(String method, String path, String body, String fault) {
    LoopbackServer.Request request =
        new LoopbackServer.Request(
            method,
            URI.create("/public/v1/" + path),
            Map.of("authorization", "Bearer t"),
            body.getBytes(UTF_8));

    assertThat(specification.faults(request)).singleElement().asString().endsWith(fault);
  }

  private void authorize() {
    Tokens tokens =
        fixture.oauth().refresh(fixture.connect(fixture.streamer, "user:read").refreshToken());
    fixture.oauth().introspect(tokens.accessToken());
    fixture.oauth().revoke(tokens);
    fixture.asApp().tokens().introspectV1();
  }

  private static void read(KickClient kick) {
    kick.users().me();
    kick.users().byIds(List.of(1000L, 1001L));
    kick.channels().byIds(List.of(1000L, 1001L));
    kick.channels().bySlugs(List.of("streamer", "nobody"));
    assertThat(kick.categories().tagged("Puzzle")).hasSize(250);
    assertThat(kick.categories().named("Chess")).hasSize(1);
    assertThat(kick.categories().search("zz")).hasSize(250);
    kick.categories().byId(16);
    kick.categories().audience(16);
    kick.livestreams().count();
    kick.livestreams().top(100, KickLivestreams.Order.STARTED_AT, List.of(1000L, 1001L), 15L, "en");
    kick.leaderboard().top(100);
  }

  private static void act(KickClient kick) {
    kick.channels().update("Title", 16L, List.of("tag"));
    String message = kick.chat().sendAsUser(1001, "Hello");
    kick.chat().sendAsBot("x".repeat(500), message);
    kick.moderation().deleteMessage(message);
    kick.moderation().timeout(1001, 1000, KickModeration.LONGEST_TIMEOUT, "r".repeat(100));
    kick.moderation().banPermanently(1001, 1000, "");
    kick.moderation().unban(1001, 1000);
    kick.subscriptions()
        .create(
            1001,
            List.of(
                new KickSubscriptions.Type(KickFollow.TYPE, 1),
                new KickSubscriptions.Type(KickBan.TYPE, 1)));
    kick.subscriptions()
        .delete(
            kick.subscriptions().list(1001).stream()
                .map(KickSubscriptions.Subscription::id)
                .toList());
    kick.subscriptions().signingKey();
  }

  private void reward(KickClient kick) {
    KickRewards.Changes all =
        KickRewards.Changes.NONE
            .description("d")
            .backgroundColor("#00e701")
            .enabled(true)
            .userInputRequired(true)
            .skipsQueue(false);
    String reward = kick.rewards().create("Song", 1, all).id();
    kick.rewards().update(reward, all.title("Dance").cost(2).paused(false));
    kick.rewards().list();
    IntStream.range(0, 30)
        .forEach(n -> fixture.kick.trigger(fixture.event("redeem", "viewer", null)));
    List<String> ids =
        kick.redemptions()
            .list(KickRedemptions.Status.PENDING, reward)
            .map(KickRedemptions.Redemption::id)
            .toList();
    kick.redemptions().byIds(ids);
    kick.redemptions().accept(ids);
    kick.redemptions().reject(List.of(ids.get(0), ids.get(0)));
    kick.rewards().delete(reward);
  }

  /** Stands between the client and one of the simulator's hosts. */
  private LoopbackServer recording(String setting) {
    URI host = URI.create(fixture.settings.get(setting));
    return new LoopbackServer(
        0,
        request -> {
          // The consent form is posted by the simulator's stand-in for a person, not by the client.
          if (!request.path().equals(ConsentRoutes.PATH)) {
            sent.add(request);
          }
          Map<String, String> headers = new HashMap<>(request.headers());
          headers.keySet().retainAll(Set.of("authorization", "content-type"));
          Reply reply =
              Transport.standalone()
                  .send(
                      new Call(
                          request.method(),
                          host.resolve(request.uri()),
                          headers,
                          request.text(),
                          false));
          return reply
              .headers()
              .firstValue("Location")
              .map(URI::create)
              .map(WebResponse::redirect)
              .orElseGet(() -> WebResponse.of(reply.status(), "application/json", reply.body()));
        });
  }
}
