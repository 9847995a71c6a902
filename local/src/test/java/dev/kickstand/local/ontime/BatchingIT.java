package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.bot.Handlers;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.emulator.testing.Concurrently;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.RecentMessage;
import dev.kickstand.http.WebResponse;
import dev.kickstand.local.harness.AwsInterceptor;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.queue.Received;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Key;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a batch costs, and what becomes of it when its writes fail. */
class BatchingIT {
  @RegisterExtension static final TestStack stack = new TestStack(app()).withoutPolling();

  private final Streamer streamer = stack.connect(Platform.KICK).banning("spam");

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);

  private static App app() {
    App app = Handlers.app();
    app.on(
            ChatMessage.class,
            "count",
            (line, channel) -> line.text().equals("count"),
            (line, channel) ->
                channel.say(
                    "#"
                        + channel
                            .memory()
                            .update("count", Integer.class, old -> old.orElse(0) + 1)))
        .batched((line, channel) -> List.of("count"));
    return app;
  }

  private List<String> callsFor(int lines, String text) {
    IntStream.range(0, lines).forEach(i -> streamer.chat("viewer" + i, Role.VIEWER, text));
    return stack.aws().during(() -> poller.run("processor")).stream()
        // A stalled machine can make any batch a slow one.
        .filter(call -> call.caller().equals("processor") && !call.body().contains("slow#"))
        .map(AwsCall::action)
        .toList();
  }

  private static List<String> numbers(int last) {
    return IntStream.rangeClosed(1, last).mapToObj(n -> "#" + n).toList();
  }

  @Test
  void linesThatTriggerNothingCostThreeCalls() {
    callsFor(1, "hello");

    assertThat(callsFor(10, "hello")).containsExactlyInAnyOrder("GetItem", "GetItem", "PutItem");
  }

  @Test
  void chatInAnotherScriptIsKeptUnescaped() {
    streamer.chat("привет 😂");

    assertThat(stack.aws().during(() -> poller.run("processor")))
        .filteredOn(call -> call.action().equals("PutItem") && call.body().contains("chat#"))
        .singleElement()
        .satisfies(
            call -> assertThat(call.json().at("/Item/data/S").asText()).contains("привет 😂"));
    assertThat(stack.stores().recentChat().since(streamer.id(), Instant.EPOCH))
        .extracting(RecentMessage::text)
        .containsExactly("привет 😂");
  }

  @Test
  void tenOffencesCostAsManyCallsAsTwo() {
    callsFor(2, "spam");

    int two = callsFor(2, "spam").size();
    stack.clock.advance(Duration.ofSeconds(1));

    assertThat(callsFor(10, "spam")).hasSize(two).hasSize(11);
  }

  @Test
  void aRaidOfCommandsUnderCooldownIsAsCheap() {
    streamer.chat("moderator", Role.MODERATOR, "!addcom !raided -cd=300 Welcome");
    callsFor(1, "!raided");

    assertThat(callsFor(50, "!raided")).hasSize(5 * 9);
    poller.drain();
    assertThat(stack.posted(streamer.id())).containsExactly("Added !raided.", "Welcome");
  }

  @ParameterizedTest
  @CsvSource({"'', !join", "pizza, pizza"})
  void tenGiveawayEntriesCostAsManyCallsAsTwo(String keyword, String entry) {
    streamer.chat("moderator", Role.MODERATOR, "!giveaway start " + keyword);
    callsFor(1, entry);
    int two = callsFor(2, entry).size();

    assertThat(callsFor(10, entry)).hasSize(two);
  }

  /** The fortieth entry fills a page, which is a write of its own in the middle of the batch. */
  @ParameterizedTest
  @CsvSource({":newest, true", ":page:, false", ":page:, true", "DONE, false"})
  void aGiveawayLosesAndDoublesNoEntryWhenABatchFailsMidway(String write, boolean takesEffect) {
    streamer.chat("moderator", Role.MODERATOR, "!giveaway start");
    IntStream.range(0, 35).forEach(i -> streamer.chat("fan" + i, Role.VIEWER, "!join"));
    poller.drain();
    IntStream.range(33, 43).forEach(i -> streamer.chat("fan" + i, Role.VIEWER, "!join"));
    stack
        .aws()
        .always(
            call ->
                call.caller().equals("processor")
                    && call.action().matches("BatchWrite.*|Put.*")
                    && call.body().contains(write),
            endpoint -> {
              WebResponse unused = takesEffect ? endpoint.get() : null;
              return AwsCall.failure(400, "Refused", "on purpose");
            });

    assertThat(poller.run("processor")).isPositive();
    stack.aws().clear();
    streamer.chat("moderator", Role.MODERATOR, "!giveaway draw");
    poller.drain();

    assertThat(stack.posted(streamer.id()))
        .hasSize(2)
        .last()
        .asString()
        .endsWith("out of 43 entries!");
    assertThat(
            stack
                .operator()
                .table(Resource.CHANNELS_TABLE)
                .keysUnder(Key.of(streamer.id(), "memory#")))
        .as("the full page")
        .anyMatch(key -> key.name().endsWith(":page:0"));
  }

  @Test
  void anEditInABatchAppliesToItsNextLine() {
    int before = stack.kick().chat().deletedMessageIds().size();
    streamer.chat("turnip");
    streamer.chat("moderator", Role.MODERATOR, "!filters words add turnip");
    streamer.chat("turnip");
    streamer.chat("moderator", Role.MODERATOR, "!filters words remove spam");
    streamer.chat("spam");
    poller.drain();

    assertThat(stack.kick().chat().deletedMessageIds()).hasSize(before + 1);
  }

  /** The lease is the first write. It can only come before a read that it did not wait for. */
  @Test
  void aFullBatchDoesNotWaitForItsChannelsRecord() {
    callsFor(10, "spam");
    CompletableFuture<Boolean> leased = new CompletableFuture<>();
    AtomicBoolean leasedFirst = new AtomicBoolean();
    stack
        .aws()
        .next(
            1,
            call -> call.action().equals("PutItem") && call.body().contains("lease#"),
            endpoint -> {
              leased.complete(true);
              return endpoint.get();
            });
    stack
        .aws()
        .next(
            1,
            call -> call.action().equals("GetItem") && call.body().contains("echoes"),
            endpoint -> {
              leasedFirst.set(leased.completeOnTimeout(false, 2, TimeUnit.SECONDS).join());
              return endpoint.get();
            });

    assertThat(callsFor(10, "spam")).hasSize(11);
    assertThat(leasedFirst).isTrue();
  }

  @Test
  void anEditBetweenFullBatchesAppliesToTheNext() {
    callsFor(10, "spam");
    streamer.chat("moderator", Role.MODERATOR, "!filters words add turnip");
    streamer.chat("moderator", Role.MODERATOR, "!filters words remove spam");
    poller.drain();
    int before = stack.kick().chat().deletedMessageIds().size();

    IntStream.range(0, 10)
        .forEach(
            i ->
                streamer.chat(
                    "late" + i, Role.VIEWER, i < 3 ? "turnip" : i < 8 ? "spam" : "count"));
    assertThat(poller.run("processor")).isZero();
    poller.drain();

    assertThat(stack.kick().chat().deletedMessageIds()).hasSize(before + 3);
    assertThat(stack.posted(streamer.id())).contains("#1", "#2").doesNotContain("#3");
  }

  @Test
  void aFullBatchAfterADisconnectHasNoEffect() {
    callsFor(10, "hello");
    stack.stores().channels().disconnect(streamer.id());

    assertThat(callsFor(10, "count"))
        .doesNotContain("SendMessage", "SendMessageBatch", "UpdateItem");
  }

  /** Each of the batch's writes in turn, failing outright or after it has taken effect. */
  @ParameterizedTest
  @CsvSource({
    "memory#count, false",
    "memory#count, true",
    "OutboxQueue, false",
    "OutboxQueue, true",
    "DONE, false",
    "DONE, true"
  })
  void aBatchThatFailsMidwayTakesEffectOnce(String write, boolean takesEffect) {
    IntStream.range(0, 10).forEach(i -> streamer.chat("count"));
    stack
        .aws()
        .always(
            call ->
                call.caller().equals("processor")
                    && call.action().matches("BatchWrite.*|Put.*|Send.*")
                    && call.body().contains(write),
            endpoint -> {
              WebResponse unused = takesEffect ? endpoint.get() : null;
              return AwsCall.failure(400, "Refused", "on purpose");
            });
    assertThat(poller.run("processor")).isEqualTo(10);

    stack.aws().clear();
    streamer.chat("count");
    poller.drain();

    assertThat(stack.posted(streamer.id())).isEqualTo(numbers(11));
  }

  @Test
  void oneBatchGivenToSeveralInstancesAtOnceTakesEffectOnce() {
    IntStream.range(0, 10).forEach(i -> streamer.chat("count"));
    List<Received> batch = poller.receive("processor");

    Concurrently.run(
        4, () -> stack.runner().function("processor").invoke(QueuePoller.event(batch)));
    poller.queueOf("processor").delete(batch);
    streamer.chat("count");
    poller.drain();

    assertThat(stack.posted(streamer.id())).isEqualTo(numbers(11));
  }

  @Test
  void entriesThatABatchCallLeavesUndoneAreSentAgain() {
    IntStream.range(0, 2).forEach(i -> streamer.chat("count"));
    stack
        .aws()
        .next(
            1,
            AwsInterceptor.call("processor", "SendMessageBatch"),
            endpoint ->
                AwsCall.success(
                    Map.of(
                        "Failed",
                        Stream.of("0", "1")
                            .map(
                                id ->
                                    Map.of("Id", id, "SenderFault", false, "Code", "InternalError"))
                            .toList())));
    AtomicReference<JsonNode> items = new AtomicReference<>();
    stack
        .aws()
        .next(
            1,
            call ->
                call.action().equals("BatchWriteItem")
                    && call.body().contains("history#")
                    && items.compareAndSet(null, call.json().path("RequestItems")),
            endpoint -> AwsCall.success(Map.of("UnprocessedItems", items.get())));

    poller.drain();

    assertThat(stack.posted(streamer.id())).isEqualTo(numbers(2));
    assertThat(stack.stores().history().of(streamer.id())).hasSize(2);
  }

  @Test
  void anEntryThatKeepsFailingIsAnError() {
    stack
        .aws()
        .always(
            call -> call.action().equals("DeleteMessageBatch"),
            endpoint ->
                AwsCall.success(
                    Map.of(
                        "Failed",
                        List.of(
                            Map.of("Id", "0", "SenderFault", false, "Code", "InternalError")))));

    assertThatThrownBy(
            () ->
                poller
                    .queueOf("sender")
                    .delete(List.of(new Received("id", "receipt", "group", 1, ""))))
        .hasMessageContaining("InternalError");
  }

  @Test
  void backOffFollowsFailuresAndNotTheReceiveCount() {
    streamer.chat("hello");
    Received first = poller.receive("processor").get(0);
    Received stoodInLine =
        new Received(first.id(), first.receipt(), first.group(), 50, first.body());
    stack
        .aws()
        .always(
            AwsInterceptor.call("processor", "GetItem"),
            endpoint -> AwsCall.failure(400, "Refused", "on purpose"));

    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () ->
                    IntStream.range(0, 3)
                        .forEach(i -> poller.invoke("processor", List.of(stoodInLine))));
    poller.queueOf("processor").delete(List.of(first));

    assertThat(calls)
        .filteredOn(AwsInterceptor.call("processor", "ChangeMessageVisibilityBatch"))
        .extracting(call -> call.json().findValue("VisibilityTimeout").asInt())
        .containsExactly(1, 2, 5);
  }
}
