package dev.kickstand.twitch;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts what was done within a sliding window of time. Not thread-safe. */
final class RateWindow {
  private final Duration length;
  private final Deque<Instant> times = new ArrayDeque<>();

  RateWindow(Duration length) {
    this.length = length;
  }

  /** Counts one more, unless the window already holds the limit. */
  boolean tryAdd(Instant now, int limit) {
    times.removeIf(time -> !now.isBefore(time.plus(length)));
    return times.size() < limit && times.add(now);
  }
}
