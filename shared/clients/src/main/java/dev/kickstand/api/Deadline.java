package dev.kickstand.api;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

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

  /** The earlier of the two. */
  default Deadline within(Deadline other) {
    return () -> Collections.min(List.of(remaining(), other.remaining()));
  }

  static Deadline none() {
    return () -> Duration.ofDays(1);
  }

  static Deadline after(Duration budget) {
    long end = System.nanoTime() + budget.toNanos();
    return () -> Duration.ofNanos(end - System.nanoTime());
  }
}
