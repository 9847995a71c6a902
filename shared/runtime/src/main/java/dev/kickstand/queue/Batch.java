package dev.kickstand.queue;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.work.SlowSlot;
import dev.kickstand.work.WorkerPool;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Works through a batch with each group on its own, so that no channel waits for another. */
public final class Batch {
  /** A group that is done waits this long for the others, and is then settled by itself. */
  private static final Duration SETTLE_EARLY_AFTER = Duration.ofMillis(100);

  private final FifoQueue queue;
  private final WorkerPool pool;
  private final FailureCounts failures;
  private final SlowSlot slot;
  private final Deadline deadline;
  private final Log log;
  private final BlockingQueue<GroupRun> finished = new LinkedBlockingQueue<>();
  private final Set<GroupRun> running = new HashSet<>();
  private final List<GroupRun> unsettled = new ArrayList<>();

  public Batch(
      FifoQueue queue,
      WorkerPool pool,
      FailureCounts failures,
      SlowSlot slot,
      Deadline deadline,
      Log log) {
    this.queue = queue;
    this.pool = pool;
    this.failures = failures;
    this.slot = slot;
    this.deadline = deadline;
    this.log = log;
  }

  /**
   * Returns the messages that must come again, and never while a worker is running. For one that
   * ignores its interrupt it waits until Lambda ends the process.
   *
   * @param groupOf names the messages that one worker takes together
   * @param killed a moment after the function's timeout, which only a local run lives to see
   */
  public List<Received> run(
      List<Received> messages,
      Function<Received, String> groupOf,
      GroupWorker.Factory workers,
      Deadline killed) {
    List<GroupRun> groups =
        messages.stream()
            .collect(groupingBy(groupOf, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(group -> new GroupRun(group, failures, log))
            .toList();
    for (GroupRun group : groups) {
      running.add(group);
      Future<?> unused =
          pool.start(
                  () -> {
                    group.work(workers, slot, deadline);
                    return group;
                  })
              .whenComplete((same, failure) -> finished.add(group));
    }
    await(deadline);
    for (GroupRun overdue : running) {
      overdue.interrupt();
      // Should the process be ended over it, its channel need not wait out the visibility timeout.
      returnToQueue(overdue.unfinished(), killed.remaining());
    }
    await(killed);
    if (!running.isEmpty()) {
      throw new IllegalStateException("a handler or a filter ignores its interrupt");
    }
    unsettled.forEach(group -> returnToQueue(group.unfinished(), group.delay()));
    return groups.stream().flatMap(group -> group.unfinished().stream()).toList();
  }

  private void await(Deadline limit) {
    Deadline settleEarlyAt = Deadline.after(SETTLE_EARLY_AFTER);
    boolean interrupted = false;
    while (!running.isEmpty() && limit.allows(Duration.ZERO)) {
      if (!settleEarlyAt.allows(Duration.ZERO)) {
        unsettled.forEach(this::settleEarly);
        unsettled.clear();
      }
      try {
        Deadline next = unsettled.isEmpty() ? limit : settleEarlyAt;
        GroupRun done = finished.poll(next.remaining().toNanos(), TimeUnit.NANOSECONDS);
        if (done != null) {
          running.remove(done);
          settleEarlyAt = unsettled.isEmpty() ? Deadline.after(SETTLE_EARLY_AFTER) : settleEarlyAt;
          unsettled.add(done);
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** SQS lends out a group's next messages only when these are gone. */
  private void settleEarly(GroupRun group) {
    quietly("an early delete failed", () -> queue.delete(group.done()));
    returnToQueue(group.unfinished(), group.delay());
  }

  private void returnToQueue(List<Received> messages, Duration delay) {
    quietly(
        "a retry must wait for the visibility timeout", () -> queue.returnToQueue(messages, delay));
  }

  private void quietly(String consequence, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      log.warn(consequence, e);
    }
  }
}
