package dev.kickstand.simulator.twitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.Controls;
import dev.kickstand.json.Json;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchDeviceFlow;
import dev.kickstand.twitch.TwitchSchedule;
import dev.kickstand.twitch.connector.NotificationMapper;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Answers that Twitch's documentation allows or leaves open, and our simulator does not give. */
class TwitchVariantsTest {
  private static final String TOKEN = "/oauth2/token";
  private static final Fault MISSING = Fault.error(404, "");

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final Faults faults = fixture.twitch.faults();

  @Test
  void aStandInWithoutOpenIdConnectCanSignIn() {
    faults.always("GET", "/oauth2/keys", MISSING);
    faults.next(1, "POST", TOKEN, Fault.json(200, "{\"access_token\":\"plain\"}"));

    assertThat(fixture.connect().accessToken()).isEqualTo("plain");
  }

  @Test
  void anOutageOfTheKeysExcusesNoMissingIdToken() {
    faults.always("GET", "/oauth2/keys", Fault.error(500, ""));
    faults.next(1, "POST", TOKEN, Fault.json(200, "{\"access_token\":\"plain\"}"));

    assertThatThrownBy(fixture::connect).isInstanceOf(ApiException.TryLater.class);
  }

  @Test
  void anIdTokenThatCannotBeCheckedIsRefused() {
    faults.always("GET", "/oauth2/keys", MISSING);

    assertThatThrownBy(fixture::connect)
        .isInstanceOf(ApiException.Refused.class)
        .hasMessageContaining("no keys");
  }

  @Test
  void withoutUserinfoTheAccountsAreStillCompared() {
    faults.always("GET", "/oauth2/userinfo", MISSING);
    assertThat(fixture.oauth().identify(fixture.connect().accessToken()))
        .isEqualTo(fixture.streamer);

    fixture.twitch.quirks().idTokenClaims = claims -> claims.put("sub", "9");
    assertThatThrownBy(fixture::connect).hasMessageContaining("another account");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "\"\"", "null"})
  void anAnswerThatNamesNoScopeTakesNoneAway(String scope) {
    faults.next(
        1, "POST", TOKEN, Fault.json(200, "{\"access_token\":\"t\",\"scope\":" + scope + "}"));

    assertThat(fixture.oauth().refresh("any").scopes()).isNull();
  }

  @Test
  void theDeviceFlowTakesOtherWordsForWaitingAndForWantingTheSecret() {
    fixture.twitch.quirks().devicePollNeedsSecret = true;
    TwitchDeviceFlow flow = TwitchConnector.deviceFlow(Set.of("user:bot"), fixture.context());
    faults.next(1, "POST", TOKEN, Fault.json(400, "{\"error\":\"authorization_pending\"}"));
    faults.next(1, "POST", TOKEN, Fault.error(403, "invalid client secret"));
    assertThat(List.of(flow.poll(), flow.poll())).allMatch(Optional::isEmpty);

    fixture.twitch.consent(flow.verificationUri(), fixture.streamer);

    assertThat(flow.poll().orElseThrow().scopes()).containsExactly("user:bot");
  }

  @Test
  void aScheduleMayHoldItsCursorAndAVacationOfNulls() {
    String page =
        """
        {"data": {"segments": [{"id": "%s", "start_time": "2027-01-01T18:00:00Z", "category": null}],
                  "vacation": {"start_time": null, "end_time": null}, "pagination": %s}}
        """;
    faults.next(
        1, "GET", "/helix/schedule", Fault.json(200, page.formatted("a", "{\"cursor\":\"c\"}")));
    faults.always("GET", "/helix/schedule", Fault.json(200, page.formatted("b", "{}")));
    TwitchSchedule schedule = fixture.asApp().schedule();

    assertThat(schedule.segments(TwitchFixture.ID, fixture.clock.instant()))
        .extracting(TwitchSchedule.Segment::id)
        .containsExactly("a", "b");
    assertThat(schedule.vacation(TwitchFixture.ID)).isEmpty();
  }

  @Test
  void aMissingLeaderboardIsNoFailure() {
    faults.always("GET", "/helix/bits/leaderboard", MISSING);

    assertThat(
            fixture
                .connector
                .controls(fixture.streamer, fixture.context())
                .topSupporters(Controls.Period.WEEK, 3))
        .isEmpty();
  }

  @Test
  void aListingOfOneTypeDoesNotRestOnTwitchsFilter() {
    fixture.subscribe("raid");
    String all = Json.WIRE.write(Map.of("data", fixture.asApp().subscriptions().list().toList()));
    faults.always("GET", "/helix/eventsub/subscriptions", Fault.json(200, all));

    assertThat(fixture.asApp().subscriptions().ofType("channel.raid")).hasSize(1);
    assertThat(fixture.asApp().subscriptions().ofType("user.authorization.revoke")).isEmpty();
  }

  @Test
  void aRevocationMayHaveAnEventOfNull() {
    String body =
        """
        {"event": null, "subscription": {"type": "channel.cheer", "status": "user_removed",
                                         "condition": {"broadcaster_user_id": "2001"}}}
        """;

    assertThat(
            fixture
                .connector
                .catalog()
                .signal(NotificationMapper.of("m", fixture.clock.instant(), body)))
        .contains(EventCatalog.Signal.SUBSCRIPTION_ENDED);
  }

  @Test
  void anOriginWithAPathIsRefusedAndNotCutShort() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> TwitchClient.builder("id").apiOrigin(URI.create("http://127.0.0.1:1/mock")));
  }
}
