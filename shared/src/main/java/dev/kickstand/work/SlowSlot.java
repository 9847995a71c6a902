package dev.kickstand.work;

import java.time.Duration;

/** Lets an invocation stay on slow work, which only some of a queue's workers may do at once. */
@FunctionalInterface
public interface SlowSlot {
  /** Work that has taken this long is slow. */
  Duration THRESHOLD = Duration.ofSeconds(1);

  /** Whether the invocation may go on. Once it may, it may until it ends. */
  boolean tryAcquire();
}
