package dev.kickstand.local.ontime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.TokenSource;
import dev.kickstand.crypto.Ids;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.grant.GrantId;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.local.harness.ManualPoller;
import dev.kickstand.local.harness.Streamer;
import dev.kickstand.local.harness.TestStack;
import dev.kickstand.local.runner.HostedFunction;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.parking.Parking;
import dev.kickstand.processor.ProcessorFunction;
import dev.kickstand.queue.Batch;
import dev.kickstand.queue.FailureCounts;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.simulator.Fault;
import dev.kickstand.simulator.Faults;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How an invocation ends when its work does not. */
class InvocationsIT {
  private static final AtomicInteger FILTER_RUNS = new AtomicInteger();
  private static final Semaphore GATE = new Semaphore(0);

  @RegisterExtension static final TestStack stack = new TestStack(app()).withoutPolling();

  private final Streamer streamer = stack.connect(Platform.KICK);

  @RegisterExtension final ManualPoller poller = new ManualPoller(stack);
  private final Faults faults = stack.kick().faults();

  private static App app() {
    App app = new App();
    app.on(
        ChatMessage.class,
        "stuck",
        (line, channel) -> {
          if (line.text().equals("stuck")) {
            FILTER_RUNS.incrementAndGet();
            GATE.acquireUninterruptibly();
          }
          return false;
        },
        (line, channel) -> {});
    app.on(
        ChatMessage.class,
        "error",
        (line, channel) -> line.text().equals("error"),
        (line, channel) -> {
          throw new OutOfMemoryError("on purpose");
        });
    app.on(
            ChatMessage.class,
            "echo",
            (line, channel) -> line.text().equals("echo"),
            (line, channel) -> channel.say("heard"))
        .needs(Permission.CHAT);
    return app;
  }

  /** With one second for its work. */
  private static JsonNode invokeBriefly(List<Received> batch) {
    Stack processor = stack.runner().function("processor").stack();
    String answer =
        new ProcessorFunction(processor, stack.app())
            .invoke(Json.OWN.write(QueuePoller.event(batch)), Duration.ofSeconds(2), "brief");
    assertThat(processor.pool().running()).as("workers left running").isZero();
    return Json.OWN.tree(answer);
  }

  @Test
  void aFilterThatRunsOutOfTimeUsesAnAttemptAndIsJoined() {
    streamer.chat("stuck");
    streamer.chat("echo");
    // The filter ends only once the batch has given up on it.
    stack
        .aws()
        .always(
            call ->
                call.action().equals("PutItem")
                    && call.body().contains("its filter ran out of time")
                    && call.body().contains("event#"),
            endpoint -> {
              WebResponse answer = endpoint.get();
              GATE.release();
              return answer;
            });

    for (int attempt = 1; attempt <= 5; attempt++) {
      List<Received> batch = poller.receive("processor");
      assertThat(invokeBriefly(batch).path("batchItemFailures")).hasSize(2);
      poller.queueOf("processor").returnToQueue(batch, Duration.ZERO);
    }
    poller.drain();

    assertThat(FILTER_RUNS).hasValue(5);
    assertThat(streamer.parked())
        .singleElement()
        .extracting(Parking.Listed::reason)
        .isEqualTo("stuck: its filter ran out of time");
    assertThat(stack.posted(streamer.id())).containsExactly("heard");
  }

  @Test
  void aHandlersErrorIsAnAttemptAndStallsNoOtherChannel() {
    Streamer other = stack.connect(Platform.KICK);
    streamer.chat("error");
    other.chat("echo");

    assertThat(poller.invoke("processor", poller.receive("processor")))
        .extracting(Received::group)
        .containsExactly(streamer.id().toString());
    TestStack.eventually()
        .until(() -> poller.run("processor") == 0 && !streamer.parked().isEmpty());

    assertThat(streamer.parked().get(0).reason()).contains("OutOfMemoryError");
  }

  @Test
  void anErrorOfAWorkersOwnFailsItsGroupAlone() {
    List.of("bad", "good")
        .forEach(group -> poller.queueOf("sender").send(group, Ids.random(), group));
    List<Received> batch = poller.receive("sender");

    List<Received> again =
        new Batch(
                stack.operator().queue(Resource.OUTBOX_QUEUE),
                stack.operator().pool(),
                new FailureCounts(),
                stack.stores().slowSlot(Resource.OUTBOX_QUEUE),
                stack.invocation().deadline(),
                stack.operator().log())
            .run(
                batch,
                Received::group,
                group ->
                    message -> {
                      if (message.group().equals("bad")) {
                        throw new NoClassDefFoundError("on purpose");
                      }
                      return Progress.DONE;
                    },
                Deadline.none());
    poller.queueOf("sender").delete(batch);

    assertThat(again).extracting(Received::group).containsExactly("bad");
  }

  @Test
  void aRefreshThatHasBegunOutlastsAnInterrupt() {
    Thread caller = Thread.currentThread();
    String before = streamer.grant().orElseThrow().pair().generation();
    faults.next(
        1,
        "POST",
        "/oauth/token",
        endpoint -> {
          WebResponse rotated = endpoint.get();
          caller.interrupt();
          return Fault.delay(Duration.ofMillis(200)).answer(() -> rotated);
        });
    TokenSource tokens = stack.grants().tokens(GrantId.of(streamer.id()));

    tokens.replace(tokens.token());

    assertThat(Thread.interrupted()).isTrue();
    assertThat(streamer.grant().orElseThrow().pair().generation()).isNotEqualTo(before);
  }

  @Test
  void theRunnerFailsAnInvocationThatLeavesAWorkerRunning() {
    Stack own = new Stack(stack.operatorEnvironment(), stack.clock, line -> {});
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    App careless = new App();
    careless.on(
        ChatMessage.class,
        "careless",
        (line, channel) -> {
          Future<Boolean> unused = own.pool().start(release::join);
        });
    HostedFunction function =
        new HostedFunction(stack.runner().function("processor").spec(), own, careless);
    streamer.chat("hello");
    List<Received> batch = poller.receive("processor");
    poller.queueOf("processor").delete(batch);

    assertThatThrownBy(() -> function.invoke(QueuePoller.event(batch)))
        .hasMessageContaining(HostedFunction.LEFT_RUNNING);

    assertThat(function.invoke(Json.OWN.object()).has("batchItemFailures"))
        .as("the next is not blamed")
        .isTrue();
    release.complete(true);
  }
}
