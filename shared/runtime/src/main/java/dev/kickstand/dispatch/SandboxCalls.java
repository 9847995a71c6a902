package dev.kickstand.dispatch;

import dev.kickstand.handler.Memory;
import java.time.Duration;
import java.time.Instant;

/** How many of a channel's messages have gone to the sandbox in the present minute. */
record SandboxCalls(Instant since, int count) {
  static final int MOST = 120;
  private static final Duration WINDOW = Duration.ofMinutes(1);

  /** Counts one more, and says whether it is within the limit. */
  static boolean admit(Memory memory, Instant now) {
    SandboxCalls calls =
        memory.update(
            "kickstand.sandbox-calls",
            SandboxCalls.class,
            WINDOW,
            stored ->
                stored
                    .filter(old -> now.isBefore(old.since.plus(WINDOW)))
                    .map(old -> new SandboxCalls(old.since, old.count + 1))
                    .orElseGet(() -> new SandboxCalls(now, 1)));
    return calls.count <= MOST;
  }
}
