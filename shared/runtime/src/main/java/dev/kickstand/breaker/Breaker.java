package dev.kickstand.breaker;

import static java.util.Objects.requireNonNull;

import dev.kickstand.api.ApiException;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import dev.kickstand.work.SlowSlot;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * One operation of one channel. After a 429, a hang or a run of failures its calls wait, until one
 * probe has got through. After a 429 fewer of them then run at once, for a while. For one thread.
 */
public final class Breaker {
  /** The most calls of one operation and channel that a worker makes at once. */
  public static final int MAX_WIDTH = 32;

  private static final Duration MAX_PROBE_TIME = Transport.TIMEOUT.plusSeconds(1);
  private static final Duration EXPECTED_PROBE_TIME = Duration.ofSeconds(1);

  private final Table table;
  private final Key key;
  private final SlowSlot slot;
  private final Clock clock;
  private final Log log;
  private Optional<Row<BreakerState>> row = Optional.empty();
  private boolean read;
  private boolean probing;

  /** The answer to {@link #ask}. */
  public sealed interface Permit {}

  /** So many calls may be made at once. Their results must be {@linkplain #report reported}. */
  public record Go(int width) implements Permit {}

  /** No call may be made yet. */
  public record Wait(Duration delay, String reason) implements Permit {}

  Breaker(Table table, Key key, SlowSlot slot, Clock clock, Log log) {
    this.table = table;
    this.key = key;
    this.slot = slot;
    this.clock = clock;
    this.log = log;
  }

  /** Reads what other instances have stored. Without this it is read once, when first needed. */
  public void refresh() {
    row = table.get(key, BreakerState.class);
    read = true;
  }

  /** The wait, if it is open and not yet due for a probe. Asking does not claim the probe. */
  public Optional<Wait> pause() {
    BreakerState state = state();
    Instant now = clock.instant();
    if (!state.open() || probing) {
      return Optional.empty();
    }
    if (now.isBefore(state.openUntil())) {
      return Optional.of(new Wait(Duration.between(now, state.openUntil()), state.reason()));
    }
    return now.isBefore(state.probedUntil()) ? Optional.of(untilProbed(state)) : Optional.empty();
  }

  public Permit ask() {
    Optional<Wait> pause = pause();
    if (pause.isPresent()) {
      return pause.get();
    }
    BreakerState state = state();
    if (!state.open()) {
      return new Go(state.widthAt(clock.instant()));
    }
    probing =
        probing
            || ((!state.hanging() || slot.tryAcquire())
                && write(state.probed(clock.instant().plus(MAX_PROBE_TIME))));
    return probing ? new Go(1) : untilProbed(state);
  }

  /** For a caller who was given the go-ahead and makes no call after all. */
  public void releasePermit() {
    if (probing) {
      probing = false;
      write(state().probed(Instant.EPOCH));
    }
  }

  /** Absent once a call has got through since. */
  public Optional<String> lastFailure() {
    return Optional.of(state().reason()).filter(reason -> !reason.isEmpty());
  }

  public boolean isProbing() {
    return probing;
  }

  /** Whether a 429 is so recent that calls should be spaced out. */
  public boolean slowed() {
    return state().widthAt(clock.instant()) < MAX_WIDTH;
  }

  /** Never throws, since the caller must still learn what became of its calls. */
  public void report(List<CallResult> calls) {
    boolean probe = probing;
    probing = false;
    try {
      // A conflict means that another instance has reported meanwhile, so one more look will do.
      for (int tries = 0; tries < 3; tries++) {
        BreakerState before = state();
        BreakerState after = before.after(calls, probe, clock.instant());
        if (after.equals(before) || write(after)) {
          logChange(before, after);
          return;
        }
      }
    } catch (SdkException e) {
      log.warn("a breaker was not updated", e);
    }
  }

  /**
   * Makes one call, for a caller that cannot wait.
   *
   * @throws ApiException.TryLater at once while the breaker is open
   */
  public <T> T call(Supplier<T> call) {
    return call(call, result -> result);
  }

  /** The same, for an endpoint that has been known to answer 401 to a valid token for hours. */
  public <T> T callCounting401(Supplier<T> call) {
    return call(call, CallResult::counting401);
  }

  private <T> T call(Supplier<T> call, UnaryOperator<CallResult> counted) {
    if (ask() instanceof Wait wait) {
      throw new ApiException.TryLater(key.name(), 0, "paused after " + wait.reason(), wait.delay());
    }
    AtomicReference<T> answer = new AtomicReference<>();
    CallResult result = CallResult.of(() -> answer.set(call.get()));
    report(List.of(counted.apply(result)));
    if (result.thrown() != null) {
      throw result.thrown();
    }
    return requireNonNull(answer.get());
  }

  private void logChange(BreakerState before, BreakerState after) {
    if (after.openings() > before.openings()) {
      log.with("until", after.openUntil()).with("reason", after.reason()).warn("calls are paused");
    } else if (before.open() && !after.open()) {
      log.info("calls go on again");
    }
  }

  private static Wait untilProbed(BreakerState state) {
    return new Wait(
        state.hanging() ? MAX_PROBE_TIME.dividedBy(2) : EXPECTED_PROBE_TIME, state.reason());
  }

  private BreakerState state() {
    if (!read) {
      refresh();
    }
    return row.map(Row::value).orElse(BreakerState.HEALTHY);
  }

  private boolean write(BreakerState state) {
    row = table.swap(key, row, state);
    read = row.isPresent();
    return read;
  }
}
