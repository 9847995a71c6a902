package dev.kickstand.simulator.kick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.Tokens;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickClient;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickSubscriptions;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is repeated, what is not, and what the caller is told. */
class KickFailuresTest {
  private static final String CHAT = "/public/v1/chat";
  private static final String USERS = "/public/v1/users";

  @RegisterExtension final KickFixture fixture = new KickFixture();
  private final KickClient streamer = fixture.asStreamer();
  private final Faults faults = fixture.kick.faults();

  static Stream<Fault> turnedAway() {
    return Stream.of(
        Fault.error(429, ""), Fault.error(503, ""), Fault.cloudflare(), Fault.html(403));
  }

  static Stream<Fault> uncertain() {
    return Stream.of(Fault.error(500, ""), Fault.html(504), Fault.actThenHangUp());
  }

  static Stream<Fault> unreadable() {
    return Stream.of(Fault.html(200), Fault.json(200, "{\"message\":\"OK\"}"));
  }

  @ParameterizedTest
  @MethodSource({"turnedAway", "uncertain"})
  void aReadIsRepeatedAfterAnyPassingFailure(Fault fault) {
    faults.next(1, "GET", USERS, fault);

    assertThat(streamer.users().me().userId()).isEqualTo(1001);
  }

  @ParameterizedTest
  @MethodSource("turnedAway")
  void aPostThatWasTurnedAwayIsRepeated(Fault fault) {
    faults.next(1, "POST", CHAT, fault);

    streamer.chat().sendAsBot("once");

    assertThat(fixture.kick.chat().posted(KickFixture.CHANNEL)).containsExactly("once");
  }

  @ParameterizedTest
  @MethodSource({"uncertain", "unreadable"})
  void whatCouldHappenTwiceIsNeverRepeated(Fault fault) {
    faults.always("POST", "/public/*", fault);
    List<Runnable> calls =
        List.of(
            () -> streamer.chat().sendAsBot("once"),
            () -> streamer.rewards().create("Song", 1),
            () -> streamer.ads().startBreak(Duration.ofSeconds(7)),
            () ->
                streamer
                    .subscriptions()
                    .create(1001, List.of(new KickSubscriptions.Type(KickFollow.TYPE, 1))));

    calls.forEach(
        call -> assertThatThrownBy(call::run).isInstanceOf(ApiException.OutcomeUnknown.class));

    assertThat(faults.calls("POST", "/public/*")).isEqualTo(calls.size());
  }

  @Test
  void aBanIsRepeatedSinceTwiceIsTheSameAsOnce() {
    faults.next(1, "POST", "/public/v1/moderation/bans", Fault.error(500, ""));

    streamer.moderation().banPermanently(1001, KickFixture.id(fixture.kick.account("viewer")), "");

    assertThat(fixture.kick.chat().bans()).hasSize(1);
  }

  @Test
  void aLastingFirewallBlockIsNotARefusal() {
    faults.always("GET", USERS, Fault.cloudflare());

    assertThatThrownBy(() -> streamer.users().me())
        .isInstanceOf(ApiException.TryLater.class)
        .hasMessageContaining("security policy");
    assertThat(faults.calls("GET", USERS)).isEqualTo(3);
  }

  @Test
  void aRefusalKeepsKicksWordsAndIsNotRepeated() {
    faults.always("POST", CHAT, KickFixture.error(400, "daily quota exceeded"));

    assertThatThrownBy(() -> streamer.chat().sendAsBot("hi"))
        .isInstanceOf(ApiException.Refused.class)
        .hasMessage("POST /public/v1/chat answered 400: daily quota exceeded: Bad request");
    assertThat(faults.calls("POST", CHAT)).isOne();
  }

  @Test
  void aHungCallEndsWithinTheDeadline() {
    faults.always("POST", CHAT, Fault.hang());

    assertThatThrownBy(() -> streamer.within(() -> Duration.ofMillis(200)).chat().sendAsBot("hi"))
        .isInstanceOf(ApiException.OutcomeUnknown.class)
        .hasMessageContaining("no answer within 200 ms");
  }

  @Test
  void theAppTokenIsKeptUntilKickEndsItEarly() {
    KickClient app = fixture.asApp();
    assertThat(app.users().byId(1001)).isPresent();
    assertThat(app.within(Deadline.none()).users().byId(1001)).isPresent();
    assertThat(faults.calls("POST", "/oauth/token")).isOne();

    fixture.kick.grants().killAppTokens();

    assertThat(app.users().byId(1001)).isPresent();
    assertThat(faults.calls("POST", "/oauth/token")).isEqualTo(2);
  }

  @Test
  void aPostWhoseRefreshFailedCanStillBeSentLater() {
    Tokens tokens = fixture.connect(fixture.streamer, "chat:write");
    KickClient client =
        fixture
            .builder()
            .token(() -> fixture.oauth().refresh(tokens.refreshToken()).accessToken())
            .build();
    faults.next(1, "POST", "/oauth/token", Fault.error(500, ""));

    assertThatThrownBy(() -> client.chat().sendAsBot("hi"))
        .isInstanceOf(ApiException.TryLater.class);
    assertThat(faults.calls("POST", CHAT)).isZero();
  }

  @Test
  void aFailedPageIsAnErrorAndNotTheEnd() {
    Iterator<KickCategory> categories = streamer.categories().all().iterator();
    IntStream.range(0, 100).forEach(n -> categories.next());
    faults.always("GET", "/public/v2/categories", Fault.html(200));

    assertThatThrownBy(categories::hasNext).isInstanceOf(ApiException.TryLater.class);
  }
}
