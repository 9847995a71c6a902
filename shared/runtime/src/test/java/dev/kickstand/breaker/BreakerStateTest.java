package dev.kickstand.breaker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.ApiException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BreakerStateTest {
  private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
  private static final CallResult OK = new CallResult(null, false);

  private static CallResult failed(int status) {
    return new CallResult(new ApiException.TryLater("call", status, "no"), false);
  }

  private static BreakerState after(CallResult... inTurn) {
    BreakerState state = BreakerState.HEALTHY;
    for (CallResult call : inTurn) {
      state = state.after(List.of(call), state.open(), NOW);
    }
    return state;
  }

  @Test
  void opensAfterA429AHangOrThreeFailuresInARow() {
    assertThat(after(failed(429)).open()).isTrue();
    assertThat(after(new CallResult(failed(0).thrown(), true)).hanging()).isTrue();
    assertThat(after(failed(500), failed(500), failed(500)).open()).isTrue();
    assertThat(after(failed(500), failed(500), OK, failed(500)).open()).isFalse();
  }

  @Test
  void aSuccessOrARefusalLeavesNothingToStore() {
    assertThat(after(OK, new CallResult(new ApiException.Refused("call", 400, "no"), false)))
        .isEqualTo(BreakerState.HEALTHY);
  }

  @Test
  void eachFailedProbeDoublesTheWaitUpToHalfAMinute() {
    assertThat(after(failed(429), failed(429), failed(429)).openUntil())
        .isBetween(NOW.plusMillis(3200), NOW.plusSeconds(4));
    assertThat(after(Collections.nCopies(70, failed(429)).toArray(CallResult[]::new)).openUntil())
        .isBetween(NOW.plusSeconds(24), NOW.plusSeconds(30));
  }

  @Test
  void onlyAProbeClosesItOrRaisesItsWait() {
    BreakerState open = after(failed(429));

    assertThat(open.after(List.of(OK), false, NOW)).isEqualTo(open);
    assertThat(open.after(List.of(failed(429)), false, NOW)).isEqualTo(open);
    assertThat(open.after(List.of(OK), true, NOW).open()).isFalse();
  }

  @Test
  void a429HalvesTheCallsAtOnceAndTimeDoublesThem() {
    BreakerState closed =
        BreakerState.HEALTHY
            .after(Collections.nCopies(8, failed(429)), false, NOW)
            .after(List.of(OK), true, NOW);

    assertThat(Stream.of(0, 5, 10, 3600).map(seconds -> closed.widthAt(NOW.plusSeconds(seconds))))
        .containsExactly(4, 8, 16, 32);
  }
}
