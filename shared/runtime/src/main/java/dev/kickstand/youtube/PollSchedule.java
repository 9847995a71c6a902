package dev.kickstand.youtube;

import dev.kickstand.youtube.client.YouTubeApi;
import java.time.Duration;
import java.time.Instant;

/** When a source is worth another call. It spreads what is left of the day's quota. */
record PollSchedule(long unitsLeft, Instant resetsAt, int chatsBeingRead) {
  /** Three polls a minute: eight hours of one chat then take 7,200 units. */
  private static final Duration FASTEST = Duration.ofSeconds(20);

  /** Any slower, and lines would be too old to relay. */
  private static final Duration SLOWEST = Duration.ofMinutes(3);

  private static final Duration PLANNED_STREAM = Duration.ofHours(8);

  /**
   * A stream that runs over is always given this much longer, so polls thin out and never stop
   * dead.
   */
  private static final Duration OVERTIME = Duration.ofHours(2);

  private static final Duration FIRST_LOOK_AGAIN = Duration.ofSeconds(25);
  private static final Duration RAREST_LOOK = Duration.ofMinutes(5);

  Instant due(SourceState state) {
    SourceState.Reading chat = state.chat();
    Duration wait =
        chat == null
            ? doubled(FIRST_LOOK_AGAIN, state.misses(), RAREST_LOOK)
            : longer(
                chat.leastWait(),
                doubled(betweenPolls(chat, state.calledAt()), state.misses(), SLOWEST));
    return state.calledAt().plus(wait);
  }

  private Duration betweenPolls(SourceState.Reading chat, Instant now) {
    Duration toGo = longer(Duration.between(now, chat.since().plus(PLANNED_STREAM)), OVERTIME);
    Duration toCover = shorter(toGo, Duration.between(now, resetsAt));
    long polls = unitsLeft / YouTubeApi.POLL_UNITS / Math.max(1, chatsBeingRead);
    return longer(FASTEST, toCover.dividedBy(Math.max(1, polls)));
  }

  private static Duration doubled(Duration wait, int times, Duration most) {
    return shorter(wait.multipliedBy(1L << Math.min(times, 8)), most);
  }

  private static Duration longer(Duration one, Duration other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) <= 0 ? one : other;
  }
}
