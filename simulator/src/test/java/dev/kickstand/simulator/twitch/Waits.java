package dev.kickstand.simulator.twitch;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits for what a socket's own threads do. */
final class Waits {
  private Waits() {}

  static ConditionFactory eventually() {
    return Awaitility.await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(10))
        .atMost(Duration.ofSeconds(20));
  }

  static <T> T next(BlockingQueue<T> queue) {
    return eventually().until(queue::poll, Objects::nonNull);
  }
}
