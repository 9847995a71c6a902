package dev.kickstand.breaker;

import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A breaker as it is stored. One that has had no trouble has no row.
 *
 * @param failures in a row, while it is closed
 * @param openings in a row; 0 while it is closed
 * @param probedUntil until when somebody's probe may be under way
 * @param hanging whether it was opened by a call that was slow to fail
 * @param width how many calls could run at once when it last closed
 */
record BreakerState(
    int failures,
    int openings,
    Instant openUntil,
    Instant probedUntil,
    boolean hanging,
    int width,
    Instant closedAt,
    String reason)
    implements Stored {
  static final BreakerState HEALTHY =
      new BreakerState(
          0, 0, Instant.EPOCH, Instant.EPOCH, false, Breaker.MAX_WIDTH, Instant.EPOCH, "");

  private static final int FAILURES_TO_OPEN = 3;
  private static final Duration LONGEST_BACKOFF = Duration.ofSeconds(30);
  private static final Duration WIDTH_DOUBLES_AFTER = Duration.ofSeconds(5);
  private static final Duration RETENTION = Duration.ofHours(1);

  @Override
  public Instant expiresAt() {
    return Collections.max(List.of(openUntil, probedUntil, closedAt)).plus(RETENTION);
  }

  boolean open() {
    return openings > 0;
  }

  int widthAt(Instant now) {
    long doublings = open() ? 0 : Duration.between(closedAt, now).dividedBy(WIDTH_DOUBLES_AFTER);
    return Math.min(Breaker.MAX_WIDTH, width << Math.max(0, Math.min(doublings, 5)));
  }

  BreakerState probed(Instant until) {
    return new BreakerState(failures, openings, openUntil, until, hanging, width, closedAt, reason);
  }

  /** What calls that ran side by side make of it. Only a probe can close it. */
  BreakerState after(List<CallResult> calls, boolean probe, Instant now) {
    List<CallResult> failed = calls.stream().filter(CallResult::failed).toList();
    if (failed.isEmpty()) {
      return open()
          ? probe
              ? new BreakerState(0, 0, Instant.EPOCH, Instant.EPOCH, false, width, now, "")
              : this
          : new BreakerState(0, 0, openUntil, probedUntil, false, width, closedAt, "");
    }
    int run = failed.size() < calls.size() ? 0 : failures + failed.size();
    boolean throttled = failed.stream().anyMatch(CallResult::throttled);
    boolean hung = run > 0 && failed.stream().anyMatch(CallResult::slow);
    String why = failed.get(0).describe();
    if (!open() && !throttled && !hung && run < FAILURES_TO_OPEN) {
      return new BreakerState(run, 0, now, probedUntil, false, width, closedAt, why);
    }
    Optional<Duration> asked =
        failed.stream().flatMap(call -> call.retryAfter().stream()).max(Comparator.naturalOrder());
    if (open() && !probe) {
      // Another instance has opened it over the same trouble.
      Instant until = asked.map(now::plus).filter(openUntil::isBefore).orElse(openUntil);
      return new BreakerState(0, openings, until, probedUntil, hanging, width, closedAt, reason);
    }
    Duration wait =
        asked.filter(any -> !any.isZero()).orElseGet(() -> backoff(hung ? openings + 2 : openings));
    int allowed =
        throttled && !probe ? Math.max(1, Math.min(widthAt(now), calls.size()) / 2) : widthAt(now);
    return new BreakerState(
        0, openings + 1, now.plus(wait), Instant.EPOCH, hung, allowed, closedAt, why);
  }

  /** Up to a fifth shorter, so that channels which failed together do not all probe together. */
  private static Duration backoff(int doublings) {
    long millis = Math.min(LONGEST_BACKOFF.toMillis(), 1000L << Math.min(doublings, 5));
    return Duration.ofMillis(millis - ThreadLocalRandom.current().nextLong(millis / 5));
  }
}
