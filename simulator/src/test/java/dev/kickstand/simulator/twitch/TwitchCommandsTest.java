package dev.kickstand.simulator.twitch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.TokenSource;
import dev.kickstand.bot.Handlers;
import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import dev.kickstand.handler.Features;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Simulator;
import dev.kickstand.testkit.TestChannel;
import dev.kickstand.twitch.TwitchClient;
import dev.kickstand.twitch.TwitchClips;
import dev.kickstand.twitch.TwitchPredictions;
import dev.kickstand.twitch.TwitchSchedule;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Twitch's own commands, run by the test kit against the simulator. */
class TwitchCommandsTest {
  @RegisterExtension final TwitchFixture fixture = new TwitchFixture();

  private TestChannel channel;
  private User owner;
  private TwitchClient twitch;

  @BeforeEach
  void connect() {
    channel = TestChannel.twitch(Features.load());
    channel.advance(Duration.between(channel.now(), fixture.clock.instant()));
    owner = new User(channel.asChannel().owner().id(), "owner", "Owner");
    twitch =
        fixture
            .asApp()
            .as(
                TokenSource.of(
                    fixture.twitch.grants().accessToken(owner, TwitchFixture.ALL_SCOPES)));
    channel.useTwitch(twitch);
  }

  @Test
  void onKickTheNamesAreFree() {
    TestChannel kick = TestChannel.kick(Handlers.app());

    assertThat(kick.chat("!schedule").said()).isEmpty();
    kick.chat(Role.MODERATOR, "!addcom !schedule Every day");
    assertThat(kick.chat("!schedule").said()).containsExactly("Every day");
  }

  @ParameterizedTest
  @CsvSource({"PT3H5M, 3 hours 5 minutes", "P365D, 1 year", "P800DT4H, 2 years 69 days"})
  void followageCountsFromTheFollow(Duration age, String words) {
    introduce("Ana");
    fire("follow", "Ana");
    channel.advance(age);

    assertThat(said(Role.VIEWER, "!followage @Ana"))
        .isEqualTo("Ana has followed for " + words + ".");
  }

  @Test
  void followageKnowsWhoDoesNotFollow() {
    assertThat(said(Role.VIEWER, "!followage")).endsWith("does not follow this channel.");
    assertThat(said(Role.BROADCASTER, "!followage")).endsWith("is the streamer.");
  }

  @Test
  void theScheduleSkipsWhatIsCalledOffOrOnVacation() {
    assertThat(said(Role.MODERATOR, "!schedule")).isEqualTo("No stream is scheduled.");
    TwitchSchedule schedule = twitch.schedule();
    ZonedDateTime now = channel.now().atZone(ZoneOffset.UTC);
    List<String> ids =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                day ->
                    schedule
                        .addOnce(
                            owner.id(),
                            now.plusDays(day),
                            Duration.ofHours(1),
                            TwitchSchedule.Changes.NONE.title("Day " + day))
                        .id())
            .toList();
    schedule.update(owner.id(), ids.get(0), TwitchSchedule.Changes.NONE.canceled(true));
    schedule.setVacation(owner.id(), now.plusDays(3), now.plusDays(4).toInstant());

    assertThat(said(Role.MODERATOR, "!schedule"))
        .isEqualTo("Next streams: in 2 days (Day 2); in 4 days (Day 4)");
  }

  @Test
  void goalsShowTheirProgress() {
    assertThat(said(Role.MODERATOR, "!goal")).isEqualTo("There is no goal at the moment.");
    fixture.twitch.addGoal(owner, "follower", "Road to 100", 42, 100);
    fixture.twitch.addGoal(owner, "something_new", "", 1, 2);

    assertThat(said(Role.MODERATOR, "!goal"))
        .isEqualTo("Road to 100: 42 of 100 followers; Goal: 1 of 2");
  }

  @Test
  void clipsAndMarkersNeedALiveStream() {
    assertThat(said(Role.MODERATOR, "!clip")).isEqualTo("There is no live stream to clip.");
    assertThat(said(Role.MODERATOR, "!marker")).startsWith("A marker needs a live stream");
    fire("online", "viewer");
    fixture.clock.advance(Duration.ofSeconds(75));
    channel.advance(Duration.ofSeconds(75));

    String answer = said(Role.VIEWER, "!clip");

    assertThat(channel.chat("another", "!clip").said()).isEmpty();
    assertThat(fixture.asApp().clips().ofBroadcaster(owner.id(), TwitchClips.Query.ALL))
        .singleElement()
        .matches(clip -> answer.endsWith(clip.url()));
    assertThat(said(Role.MODERATOR, "!marker " + "long ".repeat(50)))
        .isEqualTo("Marked at 1 minute 15 seconds.");
  }

  @Test
  void onlyTheStreamerRaids() {
    introduce("Friend");

    assertThat(channel.chat(Role.MODERATOR, "!raid friend").said()).isEmpty();
    assertThat(said(Role.BROADCASTER, "!raid cancel")).isEqualTo("No raid is counting down.");
    assertThat(said(Role.BROADCASTER, "!raid friend")).startsWith("We raid Friend");
    assertThat(said(Role.BROADCASTER, "!raid friend")).contains("already raiding");
    assertThat(said(Role.BROADCASTER, "!raid cancel")).isEqualTo("The raid is cancelled.");
  }

  @Test
  void moderatorsRunAPollAndViewersOnlySeeIt() {
    assertThat(said(Role.VIEWER, "!poll Mine? | A | B")).isEqualTo("There is no poll.");
    assertThat(said(Role.MODERATOR, "!poll 3 or 5? | 3 | 5"))
        .isEqualTo("Vote now, for 2 minutes: 3 or 5?");
    assertThat(said(Role.MODERATOR, "!poll")).isEqualTo("Poll: 3 or 5? 3 (0), 5 (0)");
    assertThat(said(Role.MODERATOR, "!poll end")).startsWith("Poll result:");
    assertThat(said(Role.MODERATOR, "!poll end")).isEqualTo("No poll is running.");
  }

  @ParameterizedTest
  @CsvSource({
    "!poll Map? | Only one, Usage",
    "!poll 5s Map? | A | B, must be 15 to 1800",
    "!poll Map? | A | | B, must not be blank",
    "!prediction lock it in, Usage",
    "!prediction win 1, No prediction is running",
    "!raid, Usage"
  })
  void aMistakeIsExplained(String line, String answer) {
    assertThat(said(Role.BROADCASTER, line)).contains(answer);
  }

  @ParameterizedTest
  @CsvSource({"win NO, 1", "win 3, 2", "win 1, 2"})
  void aPredictionIsWonByTitleOrElseByPlace(String command, int winner) {
    said(Role.MODERATOR, "!prediction 45s Win or lose? | Yes | No | 1");
    assertThat(said(Role.MODERATOR, "!prediction lock")).isEqualTo("The prediction is locked.");
    assertThat(said(Role.MODERATOR, "!prediction win maybe")).startsWith("Name the winner");

    said(Role.MODERATOR, "!prediction " + command);

    TwitchPredictions.Prediction ended =
        twitch.predictions().list(owner.id()).findFirst().orElseThrow();
    assertThat(ended.winningOutcomeId()).isEqualTo(ended.outcomes().get(winner).id());
    assertThat(ended.predictionWindow()).isEqualTo(45);
  }

  @Test
  void aViewerCannotCancelAPrediction() {
    said(Role.MODERATOR, "!prediction Win? | Yes | No");
    channel.advance(Duration.ofMinutes(1));

    assertThat(said(Role.VIEWER, "!prediction cancel"))
        .isEqualTo("Prediction: Win? Yes (0 points), No (0 points)");
    assertThat(said(Role.MODERATOR, "!prediction cancel")).contains("cancelled");
  }

  @Test
  void anOutageIsSaidAndAMissingScopeMakesNoCall() {
    fixture.twitch.faults().always("GET", "/helix/goals", Fault.html(200));
    assertThat(said(Role.MODERATOR, "!goal")).isEqualTo("Twitch is not answering just now.");

    channel.revokeScopes("channel:read:goals");

    assertThat(channel.chat(Role.MODERATOR, "!goal").said()).isEmpty();
    assertThat(fixture.twitch.faults().calls("GET", "/helix/goals")).isOne();
  }

  /** Gives someone the same id in the test kit and the simulator, whose first id is taken. */
  private void introduce(String name) {
    channel.events().user("viewer");
    assertThat(channel.events().user(name)).isEqualTo(fixture.twitch.account(name));
  }

  private void fire(String event, String user) {
    fixture.twitch.trigger(new Simulator.Trigger(event, owner, user, Role.VIEWER, null));
  }

  private String said(Role role, String line) {
    List<String> said = channel.chat(role, line).said();
    assertThat(said).hasSize(1);
    return said.get(0);
  }
}
