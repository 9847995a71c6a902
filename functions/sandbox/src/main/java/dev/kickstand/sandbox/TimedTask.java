package dev.kickstand.sandbox;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs work that an interrupt cannot stop, and waits only so long for it. */
final class TimedTask {
  private TimedTask() {}

  /** The name begins the message of a failure. */
  static <T> T run(String name, Callable<T> work, Duration limit, Runnable stop)
      throws PartFailedException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof PartFailedException known
          ? known
          : new PartFailedException(name + " failed");
    } catch (TimeoutException e) {
      stop.run();
      throw new PartFailedException(name + " took too long");
    } catch (InterruptedException e) {
      stop.run();
      Thread.currentThread().interrupt();
      throw new PartFailedException(name + " was interrupted");
    }
  }
}
