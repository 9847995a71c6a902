package dev.kickstand.work;

import java.time.Duration;

/** Lets an invocation stay on slow work, which only some of a queue's workers may do at once. */
@FunctionalInterface
public interface SlowSlot {
  /**
   * Work that has taken this long is slow. An answer passes two queues, and must wait under two
   * seconds in both together.
   */
  Duration THRESHOLD = Duration.ofMillis(700);

  /** Whether the invocation may go on. Once it may, it may until it ends. */
  boolean tryAcquire();
}
