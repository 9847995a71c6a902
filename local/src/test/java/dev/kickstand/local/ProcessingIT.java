package dev.kickstand.local;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Handler;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.handler.Setting;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.local.cloud.AwsCall;
import dev.kickstand.local.harness.AwsTap;
import dev.kickstand.local.harness.Crowd;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.simulator.Fault;
import dev.kickstand.local.simulator.Simulator.SignedDelivery;
import dev.kickstand.process.Parking;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessingIT {
  private static final Setting<Greeting> GREETING =
      new Setting<>("greeting", Greeting.class, new Greeting("hello"));
  private static final Map<String, AtomicInteger> RUNS = new ConcurrentHashMap<>();
  private static final Set<ChannelId> MENDED = ConcurrentHashMap.newKeySet();
  private static final Semaphore GATE = new Semaphore(0);

  @RegisterExtension static final TestStack stack = new TestStack(app());

  private final Streamer streamer = stack.connect(Platform.KICK);

  record Greeting(String text) {}

  private static App app() {
    App app = new App();
    on(
            app,
            "guard",
            "echo forbidden",
            (line, channel) -> {
              channel.stopHere();
              channel.say("stopped");
            })
        .evenWhenLate();
    on(app, "first", "flaky", (line, channel) -> channel.say("first"));
    on(
        app,
        "flaky",
        "flaky",
        (line, channel) -> {
          channel.say(
              "count "
                  + channel.memory().update("count", Integer.class, count -> count.orElse(0) + 1));
          if (runs(channel.id(), "flaky") < 3) {
            throw new IOException("not yet");
          }
        });
    on(
        app,
        "poison",
        "poison",
        (line, channel) -> {
          int count = channel.memory().update("count", Integer.class, known -> known.orElse(0) + 1);
          if (!MENDED.contains(channel.id())) {
            throw new IllegalStateException("cannot digest this");
          }
          channel.say("digested " + count);
        });
    on(
        app,
        "refused",
        "refused",
        (line, channel) -> {
          throw new ApiException.Refused("POST /x", 400, "no such user");
        });
    on(app, "slow", "slow", (line, channel) -> GATE.acquire());
    on(app, "echo", "echo ", (line, channel) -> channel.reply(line.text().substring(5)))
        .needs(Permission.CHAT);
    on(
        app,
        "set",
        "set ",
        (line, channel) ->
            channel.settings().update(GREETING, old -> new Greeting(line.text().substring(4))));
    on(
        app,
        "greet",
        "greet",
        (line, channel) -> channel.say(channel.settings().get(GREETING).text()));
    on(app, "wake", "wake", (line, channel) -> channel.requestTick());
    app.on(
        Tick.class,
        "tick",
        (tick, channel) ->
            channel.say("tick live=" + tick.live() + " lines=" + tick.viewerLines()));
    app.on(StreamUpdated.class, "title", (update, channel) -> channel.say(update.title()));
    app.on(
        Platform.KICK,
        "channel.invented",
        "invented",
        (event, channel) -> channel.say(event.origin().payload(Greeting.class).text()));
    return app;
  }

  private static Registration<ChatMessage> on(
      App app, String name, String prefix, Handler<ChatMessage> handler) {
    return app.on(
        ChatMessage.class,
        name,
        (line, channel) -> line.text().startsWith(prefix),
        (line, channel) -> {
          RUNS.computeIfAbsent(channel.id() + name, key -> new AtomicInteger()).incrementAndGet();
          handler.handle(line, channel);
        });
  }

  private static int runs(ChannelId channel, String handler) {
    return RUNS.getOrDefault(channel + handler, new AtomicInteger()).get();
  }

  private static SignedDelivery again(SignedDelivery delivery) {
    return stack.kick().sign("chat.message.sent", delivery.body());
  }

  private List<Parking.Listed> parked() {
    stack.settle();
    return stack.services().parking().in(streamer.id()).toList();
  }

  @Test
  void fiveDeliveriesAtOnceAreAnsweredOnce() {
    SignedDelivery line = streamer.sign("chat", "echo once");

    List<Integer> statuses =
        Crowd.run(
            Stream.of(line, line, line, again(line), again(line))
                .<Supplier<Integer>>map(each -> () -> stack.deliver(Platform.KICK, each))
                .toList());

    assertThat(statuses).containsOnly(200);
    assertThat(streamer.heard()).containsExactly("once");
  }

  @Test
  void aDuplicateThatTheQueueNoLongerRemembersRunsNothing() {
    List<AwsCall> calls = stack.aws().during(() -> streamer.chat("echo once"));
    String message =
        calls.stream()
            .filter(AwsTap.call("webhook", "SendMessage"))
            .findFirst()
            .orElseThrow()
            .json()
            .path("MessageBody")
            .asText();

    stack.runner().queue("EventsQueue").send(streamer.id().toString(), "another-id", message);

    assertThat(streamer.heard()).containsExactly("once");
    assertThat(runs(streamer.id(), "echo")).isEqualTo(1);
  }

  @Test
  void repliesKeepEachChannelsOrder() {
    Streamer other = stack.connect(Platform.KICK);
    List<String> numbers = IntStream.range(0, 25).mapToObj(Integer::toString).toList();

    numbers.forEach(
        number -> List.of(streamer, other).forEach(channel -> channel.chat("echo " + number)));

    assertThat(streamer.heard()).isEqualTo(numbers);
    assertThat(other.heard()).isEqualTo(numbers);
  }

  @Test
  void aRetryRepeatsNoOtherHandlerNoLineAndNoCount() {
    streamer.chat("flaky");
    streamer.chat("echo after");

    assertThat(streamer.heard()).containsExactly("first", "count 1", "after");
    assertThat(runs(streamer.id(), "first")).isEqualTo(1);
    assertThat(runs(streamer.id(), "flaky")).isEqualTo(3);
  }

  @Test
  void aPoisonEventIsParkedAloneAndCanBeReplayed() {
    Streamer other = stack.connect(Platform.KICK);
    streamer.chat("poison");
    streamer.chat("echo behind");
    other.chat("echo elsewhere");
    TestStack.eventually().until(() -> !stack.posted(other.id()).isEmpty());
    assertThat(stack.posted(streamer.id())).as("still being retried").isEmpty();

    assertThat(streamer.heard()).containsExactly("behind");
    assertThat(runs(streamer.id(), "poison")).isEqualTo(5);
    assertThat(parked())
        .singleElement()
        .satisfies(event -> assertThat(event.reason()).contains("poison", "cannot digest this"));

    MENDED.add(streamer.id());
    int replayed =
        stack
            .services()
            .parking()
            .replay(
                event -> streamer.id().equals(event.notice().channel()),
                Deadline.none(),
                count -> {});

    assertThat(replayed).isEqualTo(1);
    assertThat(streamer.heard()).containsExactly("behind", "digested 1");
    assertThat(parked()).isEmpty();
  }

  @Test
  void aDefiniteRefusalIsParkedWithoutARetry() {
    streamer.chat("refused");

    assertThat(parked())
        .singleElement()
        .satisfies(event -> assertThat(event.reason()).contains("no such user"));
    assertThat(runs(streamer.id(), "refused")).isEqualTo(1);
  }

  @Test
  void aSlowHandlerHoldsUpNoOtherChannel() {
    Streamer other = stack.connect(Platform.KICK);
    streamer.chat("slow");
    try {
      other.chat("echo one");
      other.chat("echo two");
      TestStack.eventually().until(() -> stack.posted(other.id()).size() == 2);
      assertThat(runs(streamer.id(), "slow")).as("still in its first attempt").isEqualTo(1);
    } finally {
      GATE.release();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "not json at all | not a JSON object",
        "{\"content\": \"whose?\"} | names no channel",
        "{\"broadcaster\": {\"user_id\": ID}, \"content\": []} | does not fit its type"
      })
  void aSignedBodyThatCannotBeReadIsAcknowledgedAndParkedWithItsReason(
      String template, String reason) {
    String body = template.replace("ID", streamer.account().id());

    assertThat(stack.deliver(Platform.KICK, stack.kick().sign("chat.message.sent", body)))
        .isEqualTo(200);

    stack.settle();
    List<Envelope> parked = new ArrayList<>();
    stack
        .services()
        .parking()
        .sift(Deadline.none(), event -> event.opened().body().equals(body) && parked.add(event));
    assertThat(parked)
        .singleElement()
        .satisfies(event -> assertThat(event.parkedBecause()).contains(reason));
  }

  @ParameterizedTest
  @ValueSource(strings = {"garbage", "{\"v\":2,\"notice\":{\"eventId\":\"from a later release\"}}"})
  void aMessageOfAnUnknownFormatIsKeptAndBlocksNothing(String message) {
    long before = stack.services().parking().size();
    stack.runner().queue("EventsQueue").send(streamer.id().toString(), Ids.random(), message);
    streamer.chat("echo behind");

    assertThat(streamer.heard()).containsExactly("behind");
    assertThat(stack.services().parking().size()).isEqualTo(before + 1);
  }

  @Test
  void anEventOfAChannelThatIsNotOursHasNoEffect() {
    Streamer stranger = stack.stranger(Platform.KICK);

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () -> {
                  assertThat(stack.deliver(Platform.KICK, stranger.sign("chat", "echo hi")))
                      .isEqualTo(200);
                  stack.settle();
                });

    assertThat(calls)
        .filteredOn(call -> call.caller().equals("processor"))
        .extracting(AwsCall::action)
        .containsExactly("GetItem");
    assertThat(stranger.heard()).isEmpty();
  }

  @Test
  void withTheQueueDownAnAcknowledgedEventStillTakesEffect() {
    stack.aws().always(call -> call.action().equals("SendMessage"), AwsTap.DOWN);
    streamer.chat("echo one");
    streamer.chat("echo two");
    assertThat(stack.run("ticker").problems()).isNotEmpty();
    assertThat(streamer.heard()).isEmpty();

    stack.aws().heal();
    stack.run("ticker");
    stack.run("ticker");

    assertThat(streamer.heard()).containsExactly("one", "two");
    assertThat(stack.services().inbox().spilled()).isZero();
  }

  @Test
  void aWriteWhoseAnswerWasLostIsNotTakenForAnothers() {
    Set<String> lostOnce = ConcurrentHashMap.newKeySet();
    stack
        .aws()
        .always(
            call -> call.action().equals("PutItem") && lostOnce.add(call.body()),
            Fault.actThenHangUp());
    MENDED.add(streamer.id());

    streamer.chat("poison");

    assertThat(streamer.heard()).containsExactly("digested 1");
    assertThat(runs(streamer.id(), "poison")).isEqualTo(1);
  }

  @Test
  void aHandlerThatRanButWasNotMarkedDoneTakesEffectOnce() {
    MENDED.add(streamer.id());
    stack
        .aws()
        .always(
            AwsTap.call("processor", "PutItem").and(call -> call.body().contains("DONE")),
            endpoint -> {
              stack.clock.advance(Duration.ofSeconds(10));
              return runs(streamer.id(), "poison") == 1
                  ? AwsTap.DOWN.answer(endpoint)
                  : endpoint.get();
            });

    streamer.chat("poison");

    assertThat(streamer.heard()).containsExactly("digested 1");
    assertThat(runs(streamer.id(), "poison")).isEqualTo(2);
  }

  @Test
  void oldChatIsModeratedButNotAnswered() {
    List<SignedDelivery> lines =
        List.of(streamer.sign("chat", "echo late"), streamer.sign("chat", "echo forbidden"));
    stack.clock.advance(Duration.ofMinutes(15));

    lines.forEach(line -> assertThat(stack.deliver(Platform.KICK, again(line))).isEqualTo(200));

    assertThat(streamer.heard()).isEmpty();
    assertThat(runs(streamer.id(), "guard")).isEqualTo(1);
    assertThat(runs(streamer.id(), "echo")).isZero();
  }

  @Test
  void aHandlerCanKeepAnEventFromTheLaterOnes() {
    streamer.chat("echo forbidden");

    assertThat(streamer.heard()).containsExactly("stopped");
  }

  @Test
  void anEditAppliesToTheNextLine() {
    List.of("greet", "set hi", "greet").forEach(streamer::chat);
    assertThat(streamer.heard()).containsExactly("hello", "hi");

    streamer.settings().update(GREETING, old -> new Greeting("from outside"));
    streamer.chat("greet");

    assertThat(streamer.heard()).endsWith("from outside");
  }

  @Test
  void aTitleMayGoBackToWhatItWas() {
    List.of("A", "B", "A")
        .forEach(title -> streamer.trigger("metadata", "viewer", Role.VIEWER, title));

    assertThat(streamer.heard()).containsExactly("A", "B", "A");
  }

  @Test
  void anUnknownTypeReachesItsHandlerWithItsFields() {
    String body =
        "{\"broadcaster\":{\"user_id\":" + streamer.account().id() + "},\"text\":\"kept\"}";

    stack.deliver(Platform.KICK, stack.kick().sign("channel.invented", body));

    assertThat(streamer.heard()).containsExactly("kept");
  }

  @Test
  void aBodyReplayedUnderMadeUpTypesDoesNotGrowTheStatistics() {
    String body = streamer.sign("chat", "hello").body();

    List.of("made.up", "also.made.up")
        .forEach(type -> stack.deliver(Platform.KICK, stack.kick().sign(type, body)));

    assertThat(streamer.heard()).isEmpty();
    assertThat(stack.services().activity().of(streamer.id()).lastDelivery())
        .containsOnlyKeys("other");
  }

  @Test
  void ticksComeWhileLiveAndOnceWhenAskedFor() {
    streamer.chat("wake");
    stack.settle();
    stack.run("ticker");
    stack.run("ticker");
    assertThat(streamer.heard()).containsExactly("tick live=false lines=1");

    // Nothing here subscribes to the start of a stream, as if that event had been lost.
    assertThat(streamer.trigger("online", "viewer", Role.VIEWER, null)).isEmpty();
    stack.run("ticker");
    streamer.trigger("offline", "viewer", Role.VIEWER, null);
    stack.run("ticker");

    assertThat(streamer.heard())
        .as("the bot's own line did not count")
        .containsExactly("tick live=false lines=1", "tick live=true lines=1");
  }

  @Test
  void oneIdFollowsAnEventThroughTheLogsAndTheHistory() {
    streamer.chat("echo traced");
    stack.settle();

    History.Entry entry = stack.services().history().of(streamer.id()).findFirst().orElseThrow();
    assertThat(entry.said()).containsExactly("traced");
    assertThat(stack.logs())
        .filteredOn(line -> line.path("eventId").asText().equals(entry.eventId()))
        .extracting(line -> line.path("function").asText())
        .containsExactlyInAnyOrder("webhook", "processor", "sender");
    assertThat(stack.services().activity().of(streamer.id()).lastDelivery())
        .containsOnlyKeys("chat.message.sent");
  }
}
