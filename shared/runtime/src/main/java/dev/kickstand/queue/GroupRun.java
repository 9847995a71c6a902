package dev.kickstand.queue;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One group's part of a batch: a worker's way through its messages, and what it leaves. */
final class GroupRun {
  /** Time for a token refresh and its write. With less left, a message waits for the next batch. */
  private static final Duration MIN_TIME_PER_MESSAGE = Duration.ofSeconds(11);

  private final List<Received> messages;
  private final FailureCounts failures;
  private final Log log;
  private volatile int done;
  private volatile Duration delay = Duration.ZERO;
  private volatile @Nullable GroupWorker worker;
  private @Nullable Thread thread;

  GroupRun(List<Received> messages, FailureCounts failures, Log log) {
    this.messages = messages;
    this.failures = failures;
    this.log = log.with("channel", messages.get(0).group());
  }

  /** Throws nothing, not even an Error: the batch's other groups must be settled all the same. */
  void work(GroupWorker.Factory workers, SlowSlot slot, Deadline deadline) {
    runOn(Thread.currentThread());
    try {
      GroupWorker mine = workers.create(messages.get(0).group());
      worker = mine;
      int taken = takeAll(mine, slot, deadline);
      // The SDK makes no call on an interrupted thread, and what was done should still be stored.
      runOn(null);
      Thread.interrupted();
      mine.commit();
      done = taken;
    } catch (Throwable e) {
      fail(messages.get(0), e);
    } finally {
      runOn(null);
    }
  }

  void interrupt() {
    GroupWorker busy = worker;
    try {
      if (busy != null) {
        busy.outOfTime();
      }
    } catch (RuntimeException e) {
      log.warn("running out of time was not recorded", e);
    }
    synchronized (this) {
      if (thread != null) {
        thread.interrupt();
      }
    }
  }

  List<Received> done() {
    return messages.subList(0, done);
  }

  List<Received> unfinished() {
    return messages.subList(done, messages.size());
  }

  /** How long the rest should wait. */
  Duration delay() {
    return delay;
  }

  private int takeAll(GroupWorker mine, SlowSlot slot, Deadline deadline) {
    Deadline slowThreshold = Deadline.after(SlowSlot.THRESHOLD);
    int taken = 0;
    try {
      mine.begin(messages);
      while (taken < messages.size()) {
        Deadline messageSlowThreshold = Deadline.after(SlowSlot.THRESHOLD);
        if (mine.take(messages.get(taken)) instanceof Progress.Later later) {
          delay = later.delay();
          break;
        }
        if (++taken == messages.size() || mine.worksAhead()) {
          continue;
        }
        if (!deadline.allows(MIN_TIME_PER_MESSAGE)) {
          break;
        }
        // A few quick messages are seen through, or a channel would be held for having had to wait.
        Deadline limit = messages.size() >= FifoQueue.BATCH ? slowThreshold : messageSlowThreshold;
        if (!limit.allows(Duration.ZERO) && !slot.tryAcquire()) {
          // Given back at once, they would be the next batch again, ahead of whoever is waiting.
          delay = SlowSlot.THRESHOLD;
          break;
        }
      }
    } catch (Throwable e) {
      fail(messages.get(taken), e);
    }
    return taken;
  }

  private void fail(Received message, Throwable cause) {
    log.error("a message failed, and will come again", cause);
    delay = Progress.afterFailure(failures.add(message)).delay();
  }

  private synchronized void runOn(@Nullable Thread current) {
    thread = current;
  }
}
