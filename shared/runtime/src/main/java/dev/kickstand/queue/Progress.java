package dev.kickstand.queue;

import java.time.Duration;
import java.util.List;

/** What became of a message. */
public sealed interface Progress {
  Progress DONE = new Done();

  /** Quick at first, since most faults are brief and the whole group is waiting. */
  static Later afterFailure(int failures) {
    List<Integer> seconds = List.of(1, 2, 5, 15, 30);
    return new Later(Duration.ofSeconds(seconds.get(Math.min(failures, seconds.size()) - 1)));
  }

  /** It can be deleted. */
  record Done() implements Progress {}

  /** It must come again, and the rest of its group must wait behind it. */
  record Later(Duration delay) implements Progress {}
}
