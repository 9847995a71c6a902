package dev.kickstand.local.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.Deadline;
import dev.kickstand.local.runner.QueuePoller;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Lambda's side of the queues, a step at a time, for a stack that does not poll. What a function
 * gives back is offered again at the next step, so only the stack's clock decides what is due.
 */
public record ManualPoller(TestStack stack) implements BeforeEachCallback, AfterEachCallback {
  private static final Duration BORROW = Duration.ofMinutes(1);

  /** An echo would arrive between two steps, whenever it liked. */
  @Override
  public void beforeEach(ExtensionContext context) {
    stack.kick().quirks().noChatEcho = true;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    stack.kick().faults().clear();
    stack.aws().clear();
    drain();
  }

  /** Offers each message that can be reached once, and returns how many are left over. */
  public int run(String function) {
    FifoQueue queue = queueOf(function);
    Map<String, Received> again = new LinkedHashMap<>();
    for (List<Received> batch = receive(function); !batch.isEmpty(); batch = receive(function)) {
      batch.forEach(message -> again.remove(message.id()));
      List<Received> failed = invoke(function, batch);
      queue.returnToQueue(failed, BORROW);
      failed.forEach(message -> again.put(message.id(), message));
    }
    queue.returnToQueue(List.copyOf(again.values()), Duration.ZERO);
    return again.size();
  }

  /** One step of each function, in the order of the flow. */
  public void step() {
    List.of("processor", "effects", "sender").forEach(this::run);
  }

  /** Takes a step for each second of the stack's time, of which the step's own time is a part. */
  public void seconds(int seconds) {
    for (int i = 0; i < seconds; i++) {
      Deadline second = Deadline.after(Duration.ofSeconds(1));
      step();
      stack.clock.advance(Collections.max(List.of(Duration.ZERO, second.remaining())));
    }
  }

  /** Takes steps while something else waits for the queues. */
  public <T> T stepDuring(Supplier<T> work) {
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    TestStack.eventually()
        .until(
            () -> {
              step();
              return result.isDone();
            });
    return result.join();
  }

  /** Skips ahead and steps until the queues are empty. */
  public void drain() {
    for (int i = 0; !stack.isIdle(); i++) {
      assertThat(i).as("steps taken for messages that never leave").isLessThan(100);
      stack.clock.advance(Duration.ofSeconds(i == 0 ? 0 : 5));
      step();
    }
  }

  public List<Received> receive(String function) {
    return queueOf(function).receive(FifoQueue.BATCH, Duration.ZERO, BORROW);
  }

  /** Deletes what succeeded, and returns the rest. */
  public List<Received> invoke(String function, List<Received> batch) {
    List<String> failed =
        stack
            .runner()
            .function(function)
            .invoke(QueuePoller.event(batch))
            .findValuesAsText("itemIdentifier");
    queueOf(function)
        .delete(batch.stream().filter(message -> !failed.contains(message.id())).toList());
    return batch.stream().filter(message -> failed.contains(message.id())).toList();
  }

  public FifoQueue queueOf(String function) {
    return stack
        .runner()
        .queue(
            Map.of("processor", "EventsQueue", "effects", "EffectsQueue", "sender", "OutboxQueue")
                .get(function));
  }
}
