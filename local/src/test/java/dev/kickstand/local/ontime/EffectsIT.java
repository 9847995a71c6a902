package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.bot.Handlers;
import dev.kickstand.breaker.Breaker;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.channel.History;
import dev.kickstand.crypto.Ids;
import dev.kickstand.emulator.AwsCall;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.simulator.Simulator;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deletes, timeouts and bans, from the line to the platform. */
class EffectsIT {
  private static final String DELETES = "/public/v1/chat/*";
  private static final String BANS = "/public/v1/moderation/bans";

  @RegisterExtension static final TestStack stack = new TestStack(app()).withoutPolling();

  private final Streamer streamer = stack.connect(Platform.KICK).banning("spam");
  private final int deletesBefore = stack.kick().faults().calls("DELETE", DELETES);
  private final int deletedBefore = stack.kick().chat().deletedMessageIds().size();

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);
  private final Faults faults = stack.kick().faults();

  private static App app() {
    App app = Handlers.app();
    Set<String> stumbled = ConcurrentHashMap.newKeySet();
    app.on(
        ChatMessage.class,
        "own",
        (line, channel) -> line.text().equals("mine"),
        (line, channel) -> {
          channel.effects().deleteMessage(line.messageId());
          channel.effects().ban(line.sender().id(), "own handler");
          if (stumbled.add(line.id())) {
            throw new IOException("not yet");
          }
        });
    app.on(
        ChatMessage.class,
        "direct",
        (line, channel) -> line.text().equals("direct"),
        (line, channel) -> {
          try {
            channel.controls().deleteMessage(line.messageId());
          } catch (ApiException.Refused e) {
            channel.say("caught " + e.status());
          }
        });
    return app;
  }

  private int deleteCalls() {
    return faults.calls("DELETE", DELETES) - deletesBefore;
  }

  private int deleted() {
    return stack.kick().chat().deletedMessageIds().size() - deletedBefore;
  }

  /** Those that stand, as "name" for a ban and "name 10" for a timeout of ten minutes. */
  private List<String> bans() {
    return stack.kick().chat().bans().stream()
        .filter(ban -> ban.channel().equals(streamer.id()))
        .map(
            ban ->
                ban.user().login() + (ban.timeout() == null ? "" : " " + ban.timeout().toMinutes()))
        .toList();
  }

  private void spam(int lines, int accounts) {
    IntStream.range(0, lines)
        .forEach(i -> streamer.chat("spammer" + i % accounts, Role.VIEWER, "spam"));
  }

  private void moderate(String... commands) {
    List.of("ann", "bob").forEach(stack.kick()::account);
    List.of(commands).forEach(command -> streamer.chat("moderator", Role.MODERATOR, command));
  }

  private void spoilBansOf(String login, Fault fault) {
    String id = stack.kick().account(login).id();
    faults.always(
        request ->
            request.method().equals("POST")
                && request.path().equals(BANS)
                && Json.WIRE.tree(request.text()).path("user_id").asText().equals(id),
        fault);
  }

  private void queueAgain(List<AwsCall> calls, String queue) {
    calls.stream()
        .filter(call -> call.action().startsWith("SendMessage") && call.body().contains(queue))
        .flatMap(call -> call.json().findParents("MessageBody").stream())
        .forEach(
            sent ->
                stack
                    .runner()
                    .queue(queue)
                    .send(
                        sent.path("MessageGroupId").asText(),
                        Ids.random(),
                        sent.path("MessageBody").asText()));
  }

  @Test
  void aWaveThatIsQueuedTwiceAtEveryStepCostsOneDeleteALineAndOneTimeoutAnAccount() {
    List<AwsCall> calls =
        stack
            .aws()
            .during(
                () -> {
                  spam(45, 9);
                  poller.step();
                });
    queueAgain(calls, "EventsQueue");
    queueAgain(calls, "EffectsQueue");
    poller.drain();

    assertThat(deleted()).isEqualTo(45);
    assertThat(deleteCalls()).isEqualTo(45);
    assertThat(bans()).hasSize(9).doesNotHaveDuplicates();
    assertThat(stack.posted(streamer.id())).hasSize(1);
  }

  @Test
  void twitchIsModeratedTheSameWay() {
    Streamer twitch = stack.connect(Platform.TWITCH).banning("spam");

    IntStream.range(0, 4).forEach(i -> twitch.chat("spam"));
    poller.drain();

    assertThat(stack.twitch().chat().deleted()).hasSize(4);
    assertThat(stack.twitch().chat().bans()).hasSize(1);
  }

  @Test
  void callsAreMadeSideBySideUpToABound() {
    CountDownLatch together = new CountDownLatch(Breaker.MAX_WIDTH);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    faults.always(
        "DELETE",
        DELETES,
        endpoint -> {
          most.accumulateAndGet(running.incrementAndGet(), Math::max);
          together.countDown();
          TestStack.eventually().until(() -> together.getCount() == 0);
          running.decrementAndGet();
          return endpoint.get();
        });

    spam(50, 50);
    poller.drain();

    assertThat(most).hasValue(Breaker.MAX_WIDTH);
    assertThat(deleted()).isEqualTo(50);
  }

  @Test
  void anExpiredTokenIsRefreshedOnceForAllCalls() {
    spam(10, 10);
    poller.run("processor");
    stack.kick().grants().expire(streamer.account());
    int before = faults.calls("POST", "/oauth/token");

    poller.drain();

    assertThat(deleted()).isEqualTo(10);
    assertThat(faults.calls("POST", "/oauth/token") - before).isEqualTo(1);
  }

  @Test
  void whileDeletesAnswer429TheRestGoesOnAndEveryDeleteFollows() {
    faults.always("DELETE", DELETES, Fault.error(429, "slow down"));
    spam(11, 5);
    moderate("!ban ann", "!ping");

    poller.step();
    assertThat(bans()).hasSize(6).contains("ann");
    assertThat(stack.posted(streamer.id())).contains("Pong!", "Banned ann.");
    poller.seconds(25);
    assertThat(deleteCalls()).isBetween(12, 18);
    assertThat(stack.stores().breakers().paused(streamer.id()))
        .extracting(Breakers.Paused::operation)
        .containsExactly("deletes");

    faults.clear();
    poller.drain();
    assertThat(deleted()).isEqualTo(11);
    assertThat(streamer.parked()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 600, 200_000})
  void retryAfterIsObeyedAtAnyLengthAndPenaltiesKeepTheirOrder(int seconds) {
    faults.next(1, "POST", BANS, Fault.retryAfter(Duration.ofSeconds(seconds)));
    int before = faults.calls("POST", BANS);
    moderate("!ban ann", "!unban ann");
    poller.step();
    moderate("!timeout ann 5m");
    poller.step();
    assertThat(poller.queueOf("effects").size() == 0)
        .as("stored, and not queued")
        .isEqualTo(seconds > 60);

    stack.clock.advance(Duration.ofSeconds(seconds - 10));
    stack.run("ticker");
    poller.step();
    assertThat(faults.calls("POST", BANS) - before).isEqualTo(1);

    stack.clock.advance(Duration.ofSeconds(10));
    poller.drain();
    assertThat(bans()).containsExactly("ann 5");
    assertThat(stack.posted(streamer.id()))
        .containsExactly("Banned ann.", "Unbanned ann.", "Timed out ann.");
  }

  @Test
  void aFailingPenaltyHoldsUpItsOwnAccountAlone() {
    spoilBansOf("ann", Fault.error(500, "oops"));
    moderate("!ban ann", "!unban ann", "!timeout bob 1m");
    spam(8, 4);

    poller.seconds(4);
    assertThat(bans()).hasSize(5).contains("bob 1");
    assertThat(stack.posted(streamer.id())).doesNotContain("Unbanned ann.");

    faults.clear();
    poller.drain();
    assertThat(stack.posted(streamer.id())).endsWith("Banned ann.", "Unbanned ann.");
    assertThat(bans()).doesNotContain("ann");
  }

  @ParameterizedTest
  @CsvSource({"400, 1", "500, 18"})
  void whatFinallyFailsIsShownAndCanBeReplayed(int status, int calls) {
    faults.always("DELETE", DELETES, Fault.error(status, "no way"));
    spam(1, 1);
    poller.drain();

    assertThat(deleteCalls()).isEqualTo(calls);
    assertThat(streamer.parked())
        .singleElement()
        .satisfies(
            parked -> {
              assertThat(parked.type()).isEqualTo("effect.delete");
              assertThat(parked.reason()).contains("moderation", "no way");
            });
    assertThat(streamer.notes()).extracting(History.Note::action).contains("effect-failed");

    faults.clear();
    assertThat(streamer.replay()).isEqualTo(1);
    poller.drain();
    assertThat(deleted()).isEqualTo(1);
    assertThat(streamer.parked()).isEmpty();
  }

  @Test
  void anEffectThatABreakerHoldsForHalfAnHourIsParked() {
    faults.always("DELETE", DELETES, Fault.error(429, "slow down"));
    spam(3, 3);
    poller.step();

    stack.clock.advance(Duration.ofMinutes(31));
    poller.drain();

    assertThat(streamer.parked())
        .hasSize(3)
        .allMatch(parked -> parked.reason().contains("slow down"));
  }

  @Test
  void aReplayDoesNotUndoALaterDecision() {
    spoilBansOf("ann", Fault.error(500, "oops"));
    moderate("!ban ann");
    poller.drain();
    faults.clear();
    moderate("!unban ann");
    poller.drain();

    assertThat(streamer.replay()).isEqualTo(1);
    poller.drain();

    assertThat(bans()).isEmpty();
    assertThat(streamer.notes()).extracting(History.Note::action).contains("effect-skipped");
  }

  @Test
  void aModeratorIsToldOfARefusal() {
    spoilBansOf("ann", Fault.error(400, "cannot be banned"));
    moderate("!ban ann");
    poller.drain();

    assertThat(stack.posted(streamer.id())).containsExactly("Kick refused: cannot be banned");
    assertThat(streamer.parked()).isEmpty();
  }

  @Test
  void linesWrittenBeforeATimeoutTookHoldAreOnlyDeleted() {
    faults.always("POST", BANS, Fault.error(429, "slow down"));
    spam(2, 1);
    poller.step();
    stack.clock.advance(Duration.ofMinutes(2));
    spam(1, 1);
    poller.run("processor");
    faults.clear();
    poller.drain();
    stack.clock.advance(Duration.ofSeconds(15));
    spam(1, 1);
    poller.drain();
    assertThat(bans()).hasSize(1);

    stack.clock.advance(Duration.ofSeconds(16));
    spam(1, 1);
    poller.drain();
    assertThat(bans()).hasSize(2);
    assertThat(deleted()).isEqualTo(5);
  }

  @Test
  void anyHandlerHasEffectsAndItsRetryAddsNone() {
    streamer.chat("mine");
    poller.drain();

    assertThat(deleteCalls()).isEqualTo(1);
    assertThat(bans()).containsExactly("viewer");
  }

  @Test
  void controlsStillCallAtOnceAndThrowWhateverTheBreakerSays() {
    faults.next(1, "DELETE", DELETES, Fault.retryAfter(Duration.ofSeconds(30)));
    faults.next(1, "DELETE", DELETES, Fault.error(400, "no"));
    spam(1, 1);
    poller.step();

    streamer.chat("direct");
    poller.run("processor");
    poller.run("sender");

    assertThat(stack.posted(streamer.id())).endsWith("caught 400");
  }

  @Test
  void anUnreadableMessageIsParkedAndBlocksNothing() {
    long before = stack.stores().parking().all().count();
    poller.queueOf("effects").send(streamer.id() + "/deletes#0", Ids.random(), "garbage");
    spam(1, 1);
    poller.drain();

    assertThat(deleted()).isEqualTo(1);
    assertThat(stack.stores().parking().all()).hasSize((int) before + 1);
  }

  @Test
  void aLateModeratorsCommandIsCarriedOut() {
    stack.kick().account("ann");
    List<Simulator.SignedDelivery> lines =
        Stream.of("!ban ann", "!addcom !hi Hello")
            .map(
                text ->
                    stack
                        .kick()
                        .sign(
                            new Simulator.Trigger(
                                "chat", streamer.account(), "moderator", Role.MODERATOR, text)))
            .toList();
    stack.clock.advance(Duration.ofMinutes(6));
    lines.forEach(line -> stack.deliver(Platform.KICK, line));
    streamer.chat("!hi");
    poller.drain();

    assertThat(bans()).containsExactly("ann");
    assertThat(stack.posted(streamer.id())).containsExactly("Hello");
  }
}
