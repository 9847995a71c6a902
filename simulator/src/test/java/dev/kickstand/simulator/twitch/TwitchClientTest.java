package dev.kickstand.simulator.twitch;

import static dev.kickstand.simulator.twitch.TwitchFixture.ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.kickstand.api.ApiException;
import dev.kickstand.twitch.TwitchChannels;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchClips;
import dev.kickstand.twitch.TwitchMarkers;
import dev.kickstand.twitch.TwitchPerson;
import dev.kickstand.twitch.TwitchPredictions;
import dev.kickstand.twitch.TwitchRewards;
import dev.kickstand.twitch.TwitchSchedule;
import dev.kickstand.twitch.TwitchVideos;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwitchClientTest {
  private static final String USERS = "/helix/users";
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private final TwitchClient twitch = fixture.asStreamer();

  @Test
  void anAppTokenIsKeptUntilItEndsAndThenReplaced() {
    TwitchClient app =
        TwitchClient.builder(fixture.settings.get("TWITCH_CLIENT_ID"))
            .appSecret(fixture.settings.get("TWITCH_CLIENT_SECRET"))
            .apiOrigin(URI.create(fixture.settings.get("TWITCH_API_URL")))
            .oauthOrigin(URI.create(fixture.settings.get("TWITCH_OAUTH_URL")))
            .build();
    app.users().byId(ID);
    app.users().byId(ID);
    fixture.clock.advance(Duration.ofDays(60));

    assertThat(app.users().byLogin("STREAMER")).isPresent();
    assertThat(fixture.twitch.faults().calls("POST", "/oauth2/token")).isEqualTo(2);
  }

  @Test
  void aMissingScopeCostsOneNewTokenAndThenStops() {
    TwitchClient scopeless = twitch.as(() -> fixture.twitch.grants().accessToken(fixture.streamer));

    assertThatThrownBy(() -> scopeless.goals().list(ID))
        .isInstanceOf(ApiException.NeedsReconnect.class)
        .hasMessageContaining("channel:read:goals");
    assertThat(fixture.twitch.faults().calls("GET", "/helix/goals")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 2", "0, 40, 1", "500, 40, 2"})
  void anEmptyBucketIsWaitedForOnlyIfItsResetIsNear(int remaining, int secondsToReset, int calls) {
    String reset = Long.toString(fixture.clock.instant().getEpochSecond() + secondsToReset);
    fixture
        .twitch
        .faults()
        .next(
            1,
            "GET",
            USERS,
            endpoint ->
                Wire.error(429, "")
                    .header("Ratelimit-Remaining", Integer.toString(remaining))
                    .header("Ratelimit-Reset", reset));

    Throwable thrown = catchThrowable(() -> twitch.users().me());

    assertThat(fixture.twitch.faults().calls("GET", USERS)).isEqualTo(calls);
    assertThat(thrown instanceof ApiException.TryLater).isEqualTo(calls == 1);
  }

  @Test
  void pagesAreFetchedOnlyWhenReachedAndIdsAreBatched() {
    IntStream.range(0, 230)
        .forEach(n -> fixture.twitch.trigger(fixture.event("follow", "fan" + n, null)));

    assertThat(twitch.channels().followers(ID).limit(101)).hasSize(101);
    assertThat(fixture.twitch.faults().calls("GET", "/helix/channels/followers")).isEqualTo(2);
    assertThat(
            twitch
                .users()
                .byIds(twitch.channels().followers(ID).map(each -> each.user().id()).toList()))
        .hasSize(230);
    assertThat(twitch.channels().followerCount(ID)).isEqualTo(230);
    assertThat(twitch.channels().follower(ID, ID)).isEmpty();
  }

  @Test
  void aChannelKeepsItsChanges() {
    twitch
        .channels()
        .update(
            ID,
            TwitchChannels.Changes.NONE
                .title("Hi")
                .noCategory()
                .language("de")
                .tags(List.of("Größe"))
                .labels(Map.of("Gambling", true))
                .brandedContent(true)
                .delay(MINUTE));

    assertThat(twitch.channels().byId(ID))
        .contains(
            new TwitchChannels.Details(
                new TwitchPerson(ID, "streamer", "streamer"),
                "de",
                "",
                "",
                "Hi",
                60,
                List.of("Größe"),
                List.of("Gambling"),
                true));
  }

  @Test
  void aLiveStreamCanBeClippedMarkedAndItsRecordingDeleted() {
    assertThatThrownBy(() -> twitch.clips().create(ID)).isInstanceOf(ApiException.Refused.class);
    fixture.twitch.trigger(fixture.event("online", "viewer", null));
    fixture.clock.advance(MINUTE);

    String clip = twitch.clips().create(ID, "Wow", Duration.ofSeconds(10)).id();
    twitch.markers().create(ID, "Boss");

    assertThat(twitch.streams().top(List.of(Categories.DEFAULT), List.of("en")))
        .isEqualTo(twitch.streams().ofLogins(List.of("streamer")))
        .hasSize(1);
    assertThat(twitch.clips().byId(clip).orElseThrow())
        .extracting(TwitchClips.Clip::title, TwitchClips.Clip::duration)
        .containsExactly("Wow", 10.0);
    assertThat(twitch.clips().ofBroadcaster(ID, TwitchClips.Query.ALL.featured(true))).isEmpty();
    assertThat(twitch.markers().ofLatestVideo(ID).flatMap(video -> video.markers().stream()))
        .extracting(TwitchMarkers.Marker::positionSeconds, marker -> marker.url().isEmpty())
        .containsExactly(tuple(60L, false));
    TwitchVideos.Video video =
        twitch
            .videos()
            .ofUser(ID, TwitchVideos.Query.ALL.kind(TwitchVideos.Kind.ARCHIVE))
            .findFirst()
            .orElseThrow();
    assertThat(video.length()).isEqualTo(Duration.ofSeconds(3801));
    assertThat(twitch.videos().delete(List.of("1", "2", "3", "4", "5", video.id())))
        .containsExactly(video.id());
  }

  @Test
  void pollsAndPredictionsRunOneAtATime() {
    String poll = twitch.polls().start(ID, "Map?", List.of("A", "B"), MINUTE, 10).id();
    TwitchPredictions.Prediction prediction =
        twitch.predictions().start(ID, "Win?", List.of("Yes", "No"), MINUTE);
    String winner = prediction.outcomes().get(1).id();

    assertThatThrownBy(() -> twitch.polls().start(ID, "Again?", List.of("A", "B"), MINUTE))
        .isInstanceOf(ApiException.Refused.class);
    assertThat(twitch.polls().end(ID, poll).isActive()).isFalse();
    assertThat(twitch.predictions().lock(ID, prediction.id()).isOpen()).isTrue();
    assertThat(twitch.predictions().resolve(ID, prediction.id(), winner).winningOutcomeId())
        .isEqualTo(winner);
  }

  @Test
  void aScheduleIsEmptyUntilItHasSegments() {
    TwitchSchedule schedule = twitch.schedule();
    Instant now = fixture.clock.instant();
    ZonedDateTime start = now.plus(Duration.ofDays(1)).atZone(ZoneId.of("Europe/Oslo"));
    assertThat(schedule.segments(ID, now)).isEmpty();
    assertThat(schedule.vacation(ID)).isEmpty();

    List<String> ids =
        IntStream.range(0, 27)
            .mapToObj(
                day ->
                    schedule
                        .addOnce(
                            ID,
                            start.plusDays(day),
                            Duration.ofHours(2),
                            TwitchSchedule.Changes.NONE)
                        .id())
            .toList();
    TwitchSchedule.Segment changed =
        schedule.update(
            ID,
            ids.get(1),
            TwitchSchedule.Changes.NONE.title("Finale").category("743").canceled(true));
    schedule.delete(ID, ids.get(0));
    schedule.setVacation(ID, start, start.plusDays(2).toInstant());

    assertThat(schedule.segments(ID, now)).hasSize(26).startsWith(changed);
    assertThat(changed.category().name()).isEqualTo("Chess");
    assertThat(schedule.vacation(ID).orElseThrow().startTime()).isEqualTo(start.toInstant());
  }

  @Test
  void aRewardsLimitsCanBeSetAndLifted() {
    String id =
        twitch
            .rewards()
            .create(ID, "Song", 5, TwitchRewards.Changes.NONE.maxPerStream(3).cooldown(MINUTE))
            .id();

    TwitchRewards.Reward reward =
        twitch.rewards().update(ID, id, TwitchRewards.Changes.NONE.maxPerStream(0).paused(true));

    assertThat(reward.maxPerStreamSetting().isEnabled()).isFalse();
    assertThat(reward.globalCooldownSetting()).isEqualTo(new TwitchRewards.Limit(true, 60));
    assertThat(twitch.rewards().manageable(ID)).containsExactly(reward);
  }

  @Test
  void anArgumentOutsideTheLimitsIsNamedBeforeAnyCall() {
    ZonedDateTime unnamedZone = fixture.clock.instant().atZone(ZoneOffset.ofHours(2));
    Map<String, Runnable> mistakes =
        Map.of(
            "number of choices", () -> twitch.polls().start(ID, "?", List.of("A"), MINUTE),
            "each outcome",
                () -> twitch.predictions().start(ID, "?", List.of("A", "x".repeat(26)), MINUTE),
            "above zero", () -> twitch.moderation().timeout(ID, ID, "7", Duration.ZERO, ""),
            "length of the message", () -> twitch.chat().send(ID, ID, "🎉".repeat(251), null),
            "a tag", () -> TwitchChannels.Changes.NONE.tags(List.of("two words")),
            "number of changes", () -> twitch.channels().update(ID, TwitchChannels.Changes.NONE),
            "named time zone", () -> TwitchSchedule.Changes.NONE.start(unnamedZone),
            "each id", () -> twitch.users().byId(""),
            "10 to 100",
                () ->
                    twitch
                        .subscriptions()
                        .createWebhook("a", "1", Map.of(), fixture.publicUrl, "short"));

    mistakes.forEach(
        (words, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(words));
    assertThat(
            Stream.of("GET", "POST", "PATCH")
                .map(method -> fixture.twitch.faults().calls(method, "/helix/*")))
        .containsOnly(0);
  }
}
