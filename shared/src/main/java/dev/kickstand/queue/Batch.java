package dev.kickstand.queue;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works through a batch with each group on its own, so that no channel waits for another. */
public final class Batch {
  /** After this, groups that are done are settled at once instead of when the function returns. */
  private static final Duration PATIENCE = Duration.ofMillis(250);

  /** Time for a token refresh and its write. With less left, a message waits for the next batch. */
  private static final Duration ROOM_FOR_A_MESSAGE = Duration.ofSeconds(11);

  private final FifoQueue queue;
  private final ExecutorService threads;
  private final Deadline deadline;
  private final Log log;

  public Batch(FifoQueue queue, ExecutorService threads, Deadline deadline, Log log) {
    this.queue = queue;
    this.threads = threads;
    this.deadline = deadline;
    this.log = log;
  }

  /** Returns the messages that must come again. */
  public List<Received> run(List<Received> messages, Supplier<GroupWorker> workers) {
    List<Group> groups =
        messages.stream()
            .collect(groupingBy(Received::group, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .map(Group::new)
            .toList();
    CompletionService<Group> finished = new ExecutorCompletionService<>(threads);
    List<Future<Group>> running =
        groups.stream().map(group -> finished.submit(() -> group.work(workers.get()))).toList();
    try {
      awaitAll(finished, groups.size());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the batch was cut short", e.getCause());
    } finally {
      running.forEach(group -> group.cancel(true));
    }
    return groups.stream().flatMap(group -> group.giveBack().stream()).toList();
  }

  private void awaitAll(CompletionService<Group> finished, int count)
      throws InterruptedException, ExecutionException {
    Deadline patience = Deadline.after(PATIENCE);
    List<Group> unsettled = new ArrayList<>();
    for (int left = count; left > 0 && deadline.allows(Duration.ZERO); ) {
      if (!patience.allows(Duration.ZERO)) {
        unsettled.forEach(Group::settleEarly);
        unsettled.clear();
      }
      Deadline next = unsettled.isEmpty() ? deadline : patience;
      Future<Group> done = finished.poll(next.remaining().toNanos(), TimeUnit.NANOSECONDS);
      if (done != null) {
        unsettled.add(done.get());
        left--;
      }
    }
  }

  private final class Group {
    private final List<Received> messages;
    private final AtomicInteger done = new AtomicInteger();
    private volatile Duration delay = Duration.ZERO;
    private @Nullable List<Received> givenBack;

    Group(List<Received> messages) {
      this.messages = messages;
    }

    Group work(GroupWorker worker) {
      worker.begin(messages);
      for (Received message : messages) {
        if (take(worker, message) instanceof Progress.Later later) {
          delay = later.delay();
          break;
        }
        done.incrementAndGet();
        if (!deadline.allows(ROOM_FOR_A_MESSAGE)) {
          break;
        }
      }
      quietly("the batch's statistics were not stored", worker::finish);
      return this;
    }

    private Progress take(GroupWorker worker, Received message) {
      try {
        return worker.take(message);
      } catch (RuntimeException e) {
        log.with("channel", message.group()).error("a message failed, and will come again", e);
        return Progress.afterFailure(message.receives());
      }
    }

    /** SQS lends out a group's next messages only when these are gone. */
    void settleEarly() {
      quietly("an early delete failed", () -> queue.delete(messages.subList(0, done.get())));
      giveBack();
    }

    List<Received> giveBack() {
      if (givenBack == null) {
        List<Received> rest = messages.subList(done.get(), messages.size());
        quietly("a retry must wait for the visibility timeout", () -> queue.giveBack(rest, delay));
        givenBack = rest;
      }
      return givenBack;
    }

    private void quietly(String consequence, Runnable step) {
      try {
        step.run();
      } catch (RuntimeException e) {
        log.warn(consequence, e);
      }
    }
  }
}
