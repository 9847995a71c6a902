package dev.kickstand.api;

import java.time.Duration;

/** How long the caller can still wait. Calls shorten their timeouts and retries to fit. */
@FunctionalInterface
public interface Deadline {
  Duration remaining();

  default boolean allows(Duration work) {
    return remaining().compareTo(work) >= 0;
  }

  /** This deadline, brought forward to leave time for what must follow. */
  default Deadline less(Duration reserve) {
    return () -> remaining().minus(reserve);
  }

  static Deadline none() {
    return () -> Duration.ofDays(1);
  }

  static Deadline after(Duration budget) {
    long end = System.nanoTime() + budget.toNanos();
    return () -> Duration.ofNanos(end - System.nanoTime());
  }
}
