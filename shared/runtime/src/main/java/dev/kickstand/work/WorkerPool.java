package dev.kickstand.work;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * A process's worker threads. Lambda freezes the process when an invocation returns, so whoever
 * starts work must join it. The pool knows whose work is running, which lets a runner check that.
 */
public final class WorkerPool {
  private final ExecutorService threads = Executors.newCachedThreadPool(Worker::new);
  private final Map<Thread, Integer> runningByInvocation = new ConcurrentHashMap<>();

  private static final class Worker extends Thread {
    Thread invocation = this;

    Worker(Runnable work) {
      super(work, "kickstand-worker");
      setDaemon(true);
    }
  }

  public <T> CompletableFuture<T> start(Supplier<T> work) {
    Thread invocation = invocation();
    runningByInvocation.merge(invocation, 1, Integer::sum);
    return CompletableFuture.supplyAsync(
        () -> {
          ((Worker) Thread.currentThread()).invocation = invocation;
          try {
            return work.get();
          } finally {
            runningByInvocation.computeIfPresent(
                invocation, (same, count) -> count == 1 ? null : count - 1);
          }
        },
        threads);
  }

  /** How many workers are still busy with what this thread started, directly or through others. */
  public int running() {
    return runningByInvocation.getOrDefault(invocation(), 0);
  }

  private static Thread invocation() {
    return Thread.currentThread() instanceof Worker worker
        ? worker.invocation
        : Thread.currentThread();
  }
}
