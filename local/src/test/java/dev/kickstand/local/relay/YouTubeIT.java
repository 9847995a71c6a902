package dev.kickstand.local.relay;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.Role;
import dev.kickstand.http.CallPolicy;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.relay.RelayHealth;
import dev.kickstand.relay.RelayOptions;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.youtube.Broadcast;
import dev.kickstand.simulator.youtube.GoogleError;
import dev.kickstand.simulator.youtube.YouTubeSimulator;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.work.JobReport;
import dev.kickstand.youtube.PollRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YouTubeIT {
  private static final String POLL = "/youtube/v3/liveChat/messages";

  @RegisterExtension static final TestStack stack = new TestStack();

  private final YouTubeSimulator youTube = stack.simulators().youTube();
  private final Streamer target = stack.connect(Platform.TWITCH);
  private final String handle = "@Tube" + target.account().id();

  @BeforeAll
  static void keepAwayFromTheQuotasMidnight() {
    stack.skipToNoon();
  }

  @AfterEach
  void endTheRelay() {
    youTube.faults().clear();
    stack.relays().endAll(target.id());
  }

  private void relay(String name) {
    Lines.relay(stack, "youtube:" + name, target, RelayOptions.DEFAULTS);
  }

  private JobReport.Summary runByHand() {
    stack.clock.advance(Duration.ofSeconds(2));
    return stack.run("ticker");
  }

  private Optional<PollRequest> runOnSchedule(Duration later) {
    stack.clock.advance(later);
    return new RelayWiring(stack.invocation())
        .youTubePoller(stack.app(), CallPolicy.NONE)
        .orElseThrow()
        .pollWhileLive(new JobReport());
  }

  private int calls(String path) {
    return youTube.faults().calls("GET", path);
  }

  private RelayHealth health() {
    return Lines.status(target).health();
  }

  private Broadcast reading() {
    Broadcast stream = youTube.live(handle);
    relay(handle);
    runByHand();
    return stream;
  }

  @ParameterizedTest
  @CsvSource({"video, 6", "channel, 8", "handle, 8"})
  void findsTheChatCheaplyAndSkipsItsBacklog(String by, int units) {
    Broadcast stream = youTube.live(handle);
    stream.say("early", "before the relay");
    relay(
        Map.of("video", stream.videoId(), "channel", stream.channelId(), "handle", handle).get(by));
    int before = youTube.unitsUsedToday();
    runByHand();
    assertThat(youTube.unitsUsedToday() - before).isEqualTo(units);

    stream.say("ann", "hello");
    stream.say("bob", "!ping");
    stream.say("Nightbot", "a timer");
    stream.announce("somethingNewEvent", "cy");
    stream.superChat("di", "$5.00", "thanks");
    runByHand();
    runByHand();

    assertThat(Lines.in(target))
        .containsExactly("[YOUTUBE] ann: hello", "[YOUTUBE] di: ($5.00) thanks");
    assertThat(health().state()).isEqualTo(RelayHealth.State.RELAYING);
  }

  @Test
  void searchesOnlyAfterTheCheapRouteHasFailed() {
    youTube.live(handle).hideFromUploads();
    relay(handle);
    int searches = calls("/youtube/v3/search");

    runByHand();
    assertThat(calls("/youtube/v3/search")).isEqualTo(searches);
    assertThat(health().detail()).startsWith("no live chat was found");
    runByHand();

    assertThat(health().state()).isEqualTo(RelayHealth.State.RELAYING);
  }

  @Test
  void anyMissingListOfUploadsLeadsToTheSearch() {
    youTube.faults().always("GET", "/youtube/v3/playlistItems", Fault.html(404));
    reading();
    runByHand();

    assertThat(health().state()).isEqualTo(RelayHealth.State.RELAYING);
  }

  @Test
  void aFailureBeforeThePlaceIsStoredNeitherLosesNorRepeatsALine() {
    Broadcast stream = reading();
    stream.say("ann", "one");
    stream.say("ann", "two");
    stack
        .aws()
        .always(
            AwsInterceptor.call("ticker", "SendMessage").and(call -> call.body().contains("two")),
            AwsInterceptor.DOWN);
    assertThat(runByHand().problems()).hasSize(1);
    stack.aws().clear();
    youTube.faults().next(1, "GET", POLL, Fault.html(502));
    assertThat(runByHand().problems()).hasSize(1);

    stream.say("ann", "three");
    runByHand();

    assertThat(Lines.in(target))
        .containsExactly("[YOUTUBE] ann: one", "[YOUTUBE] ann: two", "[YOUTUBE] ann: three");
  }

  @Test
  void runsThatOverlapTakeTurns() {
    Broadcast stream = reading();
    stream.say("ann", "once");

    List<JobReport.Summary> runs = Concurrently.run(2, () -> stack.run("ticker"));

    assertThat(
            runs.stream()
                .mapToLong(run -> run.counts().getOrDefault("YouTube lines read", 0L))
                .sum())
        .isEqualTo(1);
    assertThat(Lines.in(target)).containsExactly("[YOUTUBE] ann: once");
  }

  @Test
  void theLastPageIsRelayedAndTheNextStreamIsFound() {
    Broadcast stream = reading();
    stream.say("ann", "bye");
    stream.end();
    runByHand();
    runByHand();

    assertThat(Lines.in(target)).containsExactly("[YOUTUBE] ann: bye");
    assertThat(health().detail()).startsWith("the live chat has ended");

    String next = youTube.live(handle).videoId();
    runByHand();
    assertThat(health().detail()).contains(next);
  }

  @Test
  void quotaExceededStopsEveryCallUntilGooglesMidnight() {
    reading();
    youTube.exhaustQuota();
    assertThat(runByHand().problems().get(0)).contains("quotaExceeded");
    int made = calls("/*");

    runByHand();
    assertThat(calls("/*")).isEqualTo(made);
    assertThat(health().state()).isEqualTo(RelayHealth.State.BLOCKED);
    assertThat(health().detail()).contains("quotaExceeded", "resumes at");

    stack.clock.advance(Duration.ofHours(25));
    runByHand();
    assertThat(health().state()).isEqualTo(RelayHealth.State.RELAYING);
  }

  @Test
  void aRefusedKeyIsShownButNeverItself() {
    relay(handle);
    youTube
        .faults()
        .next(
            1,
            "GET",
            "/*",
            endpoint -> GoogleError.of(400, "badRequest", "Not valid: " + YouTubeSimulator.KEY));

    runByHand();

    assertThat(health().detail()).contains("400 badRequest", "Not valid: [hidden]");
    assertThat(stack.logs().toString()).doesNotContain(YouTubeSimulator.KEY);
    assertThat(runByHand().problems().get(0)).endsWith("YouTube has no channel " + handle);
  }

  @Test
  void theScheduleReadsOnlyWhileTheTargetIsLiveAndAtItsOwnPace() {
    Broadcast stream = youTube.live(handle);
    int made = calls("/*");
    runByHand();
    relay(handle);
    stack.runner().function("ticker").invoke(Json.OWN.object().put("source", "aws.scheduler"));
    assertThat(calls("/*")).isEqualTo(made);

    target.trigger("stream.online", "viewer", Role.VIEWER, "title");
    int polls = calls(POLL);
    runOnSchedule(Duration.ZERO);
    stream.say("ann", "hello");
    assertThat(runOnSchedule(Duration.ofSeconds(2))).isPresent();
    assertThat(calls(POLL)).isEqualTo(polls + 1);
    runOnSchedule(Duration.ofSeconds(18));
    assertThat(Lines.in(target)).contains("[YOUTUBE] ann: hello");

    target.trigger("stream.offline", "viewer", Role.VIEWER, "title");
    assertThat(runOnSchedule(Duration.ofMinutes(1))).isEmpty();
    assertThat(calls(POLL)).isEqualTo(polls + 2);
    assertThat(health().detail()).startsWith("waits for the target to go live");
  }

  @Test
  void thePollsBetweenTwoTicksWaitInTheQueueAndNotInAFunction() {
    Broadcast stream = reading();
    target.trigger("stream.online", "viewer", Role.VIEWER, "title");
    stack.settle();
    stream.say("ann", "hello");
    int polls = calls(POLL);
    stack.skipQueueWaits();

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () -> {
                  JsonNode report =
                      stack
                          .runner()
                          .function("ticker")
                          .invoke(Json.OWN.object().put("source", "aws.scheduler"));
                  assertThat(report.path("counts").has("YouTube polls"))
                      .as("polls by the ticker")
                      .isFalse();
                  stack.settle();
                });

    assertThat(Lines.in(target)).contains("[YOUTUBE] ann: hello");
    assertThat(calls(POLL) - polls)
        .as("after 20 and 40 seconds, and perhaps at the minute's end")
        .isBetween(2, 3);
    assertThat(calls)
        .filteredOn(AwsInterceptor.call("processor", "ChangeMessageVisibilityBatch"))
        .hasSizeGreaterThanOrEqualTo(2);
  }

  @Test
  void aSecondLiveStreamIsNamedWheneverItStarts() {
    Broadcast first = reading();
    assertThat(health().detail()).doesNotContain("left out");
    String second = youTube.startAnother(handle).videoId();
    stack.clock.advance(Duration.ofMinutes(15));
    runByHand();

    assertThat(health().detail())
        .contains("video " + first.videoId(), "youtube:" + second + " is live too, and left out");
  }

  @Test
  void ofTwoLiveStreamsTheOneLeftOutIsNamedAtOnce() {
    String older = youTube.live(handle).videoId();
    youTube.startAnother(handle);
    reading();

    assertThat(health().detail()).contains("youtube:" + older + " is live too");
  }

  @Test
  void aChatThatGoesOnAfterOfflineAtIsStillRelayed() {
    Broadcast stream = reading();
    stream.dropOut();
    for (String text : List.of("is it down?", "it is back")) {
      stream.say("ann", text);
      runByHand();
      runByHand();
    }

    assertThat(Lines.in(target))
        .containsExactly("[YOUTUBE] ann: is it down?", "[YOUTUBE] ann: it is back");
  }

  @ParameterizedTest
  @CsvSource({"rateLimitExceeded", "RESOURCE_EXHAUSTED", "''"})
  void aThrottledSearchIsNamedAndLeftAloneForAWhile(String reason) {
    youTube.channel(handle);
    youTube
        .faults()
        .always("GET", "/youtube/v3/search", endpoint -> GoogleError.of(429, reason, "Slow down"));
    int before = calls("/youtube/v3/search");
    relay(handle);
    IntStream.range(0, 4).forEach(i -> runByHand());

    assertThat(calls("/youtube/v3/search") - before).isOne();
    assertThat(health().state()).isEqualTo(RelayHealth.State.WAITING);
    assertThat(health().detail()).contains("the search was refused", "429");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aRefusedPageTokenIsNamedAndCostsNoLine(boolean usualReason) {
    youTube.live(handle).say("early", "before the relay");
    Broadcast stream = reading();
    stream.say("ann", "one");
    runByHand();
    stream.say("ann", "two");
    stream.expireTokens();
    youTube
        .faults()
        .next(
            usualReason ? 0 : 1,
            "GET",
            POLL,
            endpoint -> GoogleError.of(400, "invalidValue", "Invalid token"));
    runByHand();
    assertThat(health().detail()).contains("lost its place in the chat, and starts again");

    runByHand();
    assertThat(Lines.in(target)).containsExactly("[YOUTUBE] ann: one", "[YOUTUBE] ann: two");
  }
}
