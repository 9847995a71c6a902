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

  /** The name is the variable's, and begins what chat is told of a failure. */
  static String run(String name, Callable<String> work, Duration limit, Runnable stop)
      throws PartFailedException {
    FutureTask<String> task = new FutureTask<>(work);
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
