package dev.kickstand.http;

import dev.kickstand.api.Deadline;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Waiting that respects a deadline and an interrupt. */
public final class Backoff {
  private static final Duration ROOM_FOR_THE_NEXT_TRY = Duration.ofMillis(500);

  private Backoff() {}

  /** Doubles with each attempt, from about 100 ms to about 3 s, with jitter to spread callers. */
  public static Duration jittered(int attempt) {
    long ceiling = 100L << Math.min(attempt - 1, 5);
    return Duration.ofMillis(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling + 1));
  }

  /** Waits and returns true, unless that would leave no time for another try. */
  public static boolean pause(Duration wait, Deadline deadline) {
    if (!deadline.allows(wait.plus(ROOM_FOR_THE_NEXT_TRY))) {
      return false;
    }
    try {
      Thread.sleep(wait.toMillis());
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
