package dev.kickstand.queue;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.work.WorkerPool;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * Keeps an invocation at work while one of its workers only waits. Lambda gives a queue a fixed
 * number of invocations, so the waiting worker receives the next messages itself.
 */
public final class ExtraBatches {
  /** A shorter wait is not worth a receive. */
  private static final Duration BRIEF = Duration.ofMillis(300);

  private static final Duration LONG_POLL = Duration.ofSeconds(1);

  /** Longer than any invocation. */
  private static final Duration VISIBILITY = Duration.ofMinutes(1);

  private final FifoQueue queue;
  private final WorkerPool pool;
  private final Deadline lastStart;
  private final BiFunction<List<Received>, ExtraBatches, List<Received>> work;
  private final Log log;
  private final Queue<CompletableFuture<?>> started = new ConcurrentLinkedQueue<>();

  /**
   * Serves one invocation.
   *
   * @param lastStart after which a batch could not be finished
   * @param work takes a batch, and returns the messages that must come again
   */
  public ExtraBatches(
      FifoQueue queue,
      WorkerPool pool,
      Deadline lastStart,
      BiFunction<List<Received>, ExtraBatches, List<Received>> work,
      Log log) {
    this.queue = queue;
    this.pool = pool;
    this.lastStart = lastStart;
    this.work = work;
    this.log = log;
  }

  /** Works off the batch that Lambda gave, and all that were taken meanwhile. */
  public List<Received> runFrom(List<Received> first) {
    try {
      List<Received> unfinished = work.apply(first, this);
      if (!started.isEmpty()) {
        // Lambda would delete them only when the others are done, and their groups would wait.
        deleteDone(first, unfinished);
      }
      return unfinished;
    } finally {
      for (CompletableFuture<?> each = started.poll(); each != null; each = started.poll()) {
        each.handle((done, failure) -> failure == null || reported(failure)).join();
      }
    }
  }

  /** Whether batches can be taken throughout a wait that begins now. */
  public boolean lastFor(Duration wait) {
    return lastStart.allows(wait);
  }

  public <T> T takeWhileWaitingFor(Supplier<T> wait) {
    CompletableFuture<T> result = pool.start(wait);
    result
        .handle((value, failure) -> true)
        .completeOnTimeout(false, BRIEF.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    boolean receiving = true;
    while (receiving && !result.isDone() && lastStart.allows(LONG_POLL)) {
      receiving = takeOne();
    }
    return result.join();
  }

  private boolean takeOne() {
    try {
      List<Received> batch = queue.receive(FifoQueue.BATCH, LONG_POLL, VISIBILITY);
      if (!batch.isEmpty()) {
        started.add(pool.start(() -> deleteDone(batch, work.apply(batch, this))));
      }
      return true;
    } catch (SdkException e) {
      log.warn("no more messages were received", e);
      return false;
    }
  }

  private boolean deleteDone(List<Received> batch, List<Received> unfinished) {
    try {
      queue.delete(batch.stream().filter(each -> !unfinished.contains(each)).toList());
      return true;
    } catch (SdkException e) {
      log.warn("finished messages may come again", e);
      return false;
    }
  }

  private boolean reported(Throwable cause) {
    log.error("a batch failed, and will come again", cause);
    return false;
  }
}
