package dev.kickstand.youtube;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kickstand.youtube.client.YouTubeApi;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PollScheduleTest {
  /** Just after Google's midnight, so that one day's quota must do. */
  private static final Instant START = Instant.parse("2026-03-02T08:01:00Z");

  private static SourceState polledAt(Instant time, Duration leastWait) {
    return SourceState.NEW.reading(
        new SourceState.Reading("video", "chat", "token", leastWait, START, null), time);
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 20", "2, 8, 80", "4, 8, 160", "1, 12, 100"})
  void aStreamNeverRunsOutOfQuota(int chats, int hours, int slowestSeconds) {
    long units = 10_000;
    for (Instant now = START; now.isBefore(START.plus(Duration.ofHours(hours))); ) {
      units -= (long) YouTubeApi.POLL_UNITS * chats;
      Instant next =
          new PollSchedule(units, Quota.unspent(START).expiresAt(), chats)
              .due(polledAt(now, Duration.ofSeconds(1)));
      assertThat(Duration.between(now, next))
          .isBetween(Duration.ofSeconds(20), Duration.ofSeconds(slowestSeconds));
      now = next;
    }
    assertThat(units).isPositive();
  }

  @Test
  void youTubesOwnWaitCountsWhenItIsLonger() {
    PollSchedule schedule = new PollSchedule(10_000, Quota.unspent(START).expiresAt(), 1);

    assertThat(schedule.due(polledAt(START, Duration.ofSeconds(45))))
        .isEqualTo(START.plusSeconds(45));
  }

  @Test
  void looksThatFindNothingThinOut() {
    PollSchedule schedule = new PollSchedule(10_000, Quota.unspent(START).expiresAt(), 0);

    assertThat(
            Stream.iterate(SourceState.NEW, state -> state.withoutChat(state.health(), START))
                .skip(1)
                .limit(5)
                .map(state -> Duration.between(START, schedule.due(state)).toSeconds()))
        .containsExactly(50L, 100L, 200L, 300L, 300L);
  }
}
