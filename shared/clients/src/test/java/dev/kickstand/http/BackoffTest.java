package dev.kickstand.http;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.api.Deadline;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
  @ParameterizedTest
  @CsvSource({"1, 100", "2, 200", "6, 3200", "1000, 3200"})
  void waitsBetweenHalfTheCeilingAndAllOfIt(int attempt, long ceiling) {
    Set<Long> waits =
        Stream.generate(() -> Backoff.jittered(attempt).toMillis()).limit(200).collect(toSet());

    assertThat(waits)
        .hasSizeGreaterThan(1)
        .allMatch(wait -> wait >= ceiling / 2 && wait <= ceiling);
  }

  @Test
  void doesNotWaitWhenNoTryCouldFollow() {
    assertThat(Backoff.pause(Duration.ofMillis(1), () -> Duration.ofMillis(400))).isFalse();
    assertThat(Backoff.pause(Duration.ofMillis(1), Deadline.none())).isTrue();
  }

  @Test
  void anInterruptEndsTheWaitAndIsKept() {
    Thread.currentThread().interrupt();
    boolean waited = Backoff.pause(Duration.ofMinutes(1), Deadline.none());

    assertThat(Thread.interrupted()).isTrue();
    assertThat(waited).isFalse();
  }
}
