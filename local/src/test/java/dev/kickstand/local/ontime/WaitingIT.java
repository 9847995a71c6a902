package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.bot.Handlers;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.log.Metric;
import dev.kickstand.outbox.ChatRateLimiter;
import dev.kickstand.outbox.SpeakerPreference;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.simulator.ManualClock;
import dev.kickstand.simulator.server.LoopbackServer;
import dev.kickstand.stack.Resource;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Calls that a channel waits for, and replies that wait for a platform. */
class WaitingIT {
  private static final String CHANNELS = "/public/v1/channels";
  private static final String CHAT = "/public/v1/chat";
  private static final String NOT_ANSWERING = "Kick is not answering just now.";

  @RegisterExtension static final TestStack stack = new TestStack(app()).withoutPolling();

  private final Streamer streamer = stack.connect(Platform.KICK).banning("spam");

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);
  private final Faults faults = stack.kick().faults();

  private static App app() {
    App app = Handlers.app();
    app.on(
        ChatMessage.class,
        "patient",
        (line, channel) -> line.text().equals("say"),
        (line, channel) -> channel.say("said"));
    return app;
  }

  private static boolean readsStream(LoopbackServer.Request request) {
    return request.path().equals(CHANNELS) && !request.query().all("broadcaster_user_id").isEmpty();
  }

  private static void moderate(Streamer channel, String... commands) {
    List.of(commands).forEach(command -> channel.chat("moderator", Role.MODERATOR, command));
  }

  private ChannelStatistics.Summary activity() {
    return stack.stores().statistics().of(streamer.id());
  }

  @Test
  void aHangingStreamReadIsMadeOnceAndHoldsUpNoBan() {
    stack.kick().account("ann");
    AtomicInteger reads = new AtomicInteger();
    faults.always(request -> readsStream(request) && reads.incrementAndGet() > 0, Fault.hang());
    moderate(streamer, "!uptime", "!game", "!title", "!ban ann");

    poller.step();
    poller.step();

    assertThat(stack.posted(streamer.id()))
        .containsExactly(NOT_ANSWERING, NOT_ANSWERING, NOT_ANSWERING, "Banned ann.");
    assertThat(reads).hasValue(1);

    faults.clear();
    stack.clock.advance(Duration.ofSeconds(5));
    moderate(streamer, "!uptime");
    poller.step();
    assertThat(stack.posted(streamer.id())).last().asString().endsWith("is offline.");
  }

  @Test
  void whatIsDecidedIsStoredBeforeTheChannelWaits() {
    AtomicLong queued = new AtomicLong();
    faults.always(
        WaitingIT::readsStream,
        endpoint -> {
          queued.set(poller.queueOf("effects").size());
          return endpoint.get();
        });
    streamer.chat("spam");
    streamer.chat("!uptime");

    poller.step();

    assertThat(queued).hasValue(1);
  }

  @Test
  void theStreamIsCachedBrieflyAndUntilItIsEdited() {
    int before = faults.calls("GET", CHANNELS);
    moderate(streamer, "!uptime", "!game", "!title");
    poller.run("processor");
    assertThat(faults.calls("GET", CHANNELS) - before).isEqualTo(1);

    moderate(streamer, "!title New", "!title");
    poller.run("processor");
    assertThat(faults.calls("GET", CHANNELS) - before).isEqualTo(2);

    stack.clock.advance(Duration.ofSeconds(5));
    moderate(streamer, "!title");
    poller.run("processor");
    assertThat(faults.calls("GET", CHANNELS) - before).isEqualTo(3);
  }

  @Test
  void hangingChannelsNeverOccupyEveryWorker() {
    stack.clock.advance(Duration.ofMinutes(1));
    List<List<Received>> batches =
        Stream.generate(
                () -> {
                  moderate(stack.connect(Platform.KICK), "!ping");
                  poller.run("processor");
                  return poller.receive("sender");
                })
            .limit(2)
            .toList();
    CountDownLatch oneReturned = new CountDownLatch(1);
    faults.always(
        "POST",
        CHAT,
        endpoint -> {
          TestStack.eventually().until(() -> oneReturned.getCount() == 0);
          return endpoint.get();
        });
    long dropped = stack.metric(Metric.LINES_DROPPED);

    Concurrently.run(
        batches.stream()
            .<Supplier<Boolean>>map(
                batch ->
                    () -> {
                      poller.invoke("sender", batch);
                      oneReturned.countDown();
                      return true;
                    })
            .toList());

    assertThat(stack.metric(Metric.LINES_DROPPED) - dropped).as("cut short").isEqualTo(1);
  }

  @Test
  void aCommandsAnswerIsDroppedAfterHalfAMinuteAndAHandlersLineIsNot() {
    faults.next(1, "POST", CHAT, Fault.retryAfter(Duration.ofSeconds(90)));
    int before = faults.calls("POST", CHAT);
    IntStream.range(0, 12).forEach(i -> streamer.chat("viewer" + i, Role.VIEWER, "!ping"));
    streamer.chat("say");
    poller.step();

    stack.clock.advance(Duration.ofSeconds(80));
    poller.step();
    assertThat(faults.calls("POST", CHAT) - before).isEqualTo(1);
    assertThat(activity().droppedLines()).isEqualTo(12);
    assertThat(activity().lastDrop().reason()).contains("30 seconds");

    poller.drain();
    assertThat(stack.posted(streamer.id())).containsExactly("said");
  }

  @Test
  void kicksRepliesBurstUntilA429AndAreThenSpacedOut() {
    Predicate<AwsCall> paced =
        call -> call.action().equals("PutItem") && call.body().contains("pace#slowed");
    IntStream.range(0, 8).forEach(i -> streamer.chat("say"));
    assertThat(stack.aws().during(poller::step)).noneMatch(paced);
    assertThat(stack.posted(streamer.id())).hasSize(8);

    faults.next(1, "POST", CHAT, Fault.error(429, "slow down"));
    IntStream.range(0, 2).forEach(i -> streamer.chat("say"));
    assertThat(stack.aws().during(poller::drain)).anyMatch(paced);
    assertThat(stack.posted(streamer.id())).hasSize(10);
  }

  @Test
  void eachSpeakerAndEachChannelHasItsOwnBreaker() {
    Streamer other = stack.connect(Platform.KICK);
    faults.next(1, "POST", CHAT, Fault.retryAfter(Duration.ofMinutes(5)));
    streamer.chat("say");
    poller.step();
    other.chat("say");
    poller.step();
    assertThat(stack.posted(other.id())).hasSize(1);
    assertThat(stack.posted(streamer.id())).isEmpty();

    streamer
        .settings()
        .update(SpeakerPreference.SETTING, old -> new SpeakerPreference(true, false));
    poller.step();

    assertThat(stack.posted(streamer.id())).hasSize(1);
  }

  @Test
  void aBotAccountsAllowanceIsSharedFairly() {
    // The stack's clock also runs by itself, so the shares would depend on the machine's speed.
    ManualClock clock = new ManualClock();
    clock.advance(
        Duration.between(
            clock.instant(),
            stack.clock.instant().truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1))));
    ChatRateLimiter pacer =
        new ChatRateLimiter(stack.operator().table(Resource.DEDUPE_TABLE), clock);
    String bucket = Ids.random();
    IntPredicate posts =
        channel ->
            pacer.book(
                    List.of(
                        new ChatApi.RateLimit(
                            bucket, 20, Duration.ofSeconds(32), ChannelId.kick(channel))))
                instanceof ChatRateLimiter.Booked;
    assertThat(IntStream.range(0, 30).filter(i -> posts.test(1)).count())
        .as("a channel alone")
        .isEqualTo(16);
    assertThat(posts.test(2)).as("a quiet one beside it").isTrue();

    int[] posted = new int[3];
    for (int second = 0; second < 160; second++) {
      clock.advance(Duration.ofSeconds(1));
      for (int channel = 1; channel <= 2; channel++) {
        posted[channel] += posts.test(channel) && second >= 64 ? 1 : 0;
      }
    }

    assertThat(posted[2]).as("two busy ones").isCloseTo(posted[1], within(4)).isGreaterThan(20);
    assertThat(posts.test(3)).as("a quiet one beside them").isTrue();
  }
}
