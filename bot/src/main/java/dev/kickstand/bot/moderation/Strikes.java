package dev.kickstand.bot.moderation;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One account's standing in a channel.
 *
 * @param lineId the event that last changed it
 * @param struckAt when the last strike was given
 * @param penalty the timeout or ban that the line led to, if any
 * @param penalizedAt when that was decided
 */
record Strikes(
    int count,
    @Nullable String lineId,
    @Nullable Instant struckAt,
    @Nullable Penalty penalty,
    @Nullable Instant penalizedAt) {
  static final Strikes NONE = of(0);

  /** What an account had typed, or its script had queued, by the time that it was stopped. */
  private static final Duration BURST = Duration.ofSeconds(30);

  private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);

  @JsonCreator(mode = JsonCreator.Mode.PROPERTIES)
  Strikes {}

  /** Format 1 also knows a bare count. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Strikes of(int count) {
    return new Strikes(count, null, null, null, null);
  }

  static String key(ChatMessage line) {
    return "strikes:" + line.sender().id();
  }

  /** Every line renews the stored value, so its lifetime alone does not tell. */
  boolean lapsed(Duration keep, Instant now) {
    return struckAt != null && !now.isBefore(struckAt.plus(keep));
  }

  /** Whether the line was written before the last penalty took hold, or just after. */
  boolean covers(ChatMessage line, Effects effects) {
    if (penalizedAt == null) {
      return false;
    }
    if (!line.at().isAfter(penalizedAt.plus(BURST))) {
      return true;
    }
    return effects
        .lastPenalty(line.sender().id())
        .filter(start -> start.isAfter(penalizedAt.minus(CLOCK_SKEW)))
        .map(start -> !line.at().isAfter(start.plus(BURST)))
        .orElse(true);
  }

  Strikes struck(ChatMessage line, Instant now) {
    return new Strikes(count + 1, line.id(), now, null, null);
  }

  Strikes penalized(ChatMessage line, Penalty with, Instant now) {
    return new Strikes(count, line.id(), struckAt, with, now);
  }
}
