package dev.kickstand.outbox;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.Setting;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ChatApi;
import java.time.Duration;
import java.time.Instant;

/**
 * What last kept the bot's own name from posting in a channel. It is a setting because those come
 * with the channel's record, so a channel without trouble pays no read.
 *
 * @param author the bot account's id; empty for the app's bot
 * @param failures in a row
 * @param retryAt until when that name is not tried again
 */
public record SpeakerTrouble(
    String author, ChatApi.Cause cause, String reason, Instant at, int failures, Instant retryAt) {
  static final SpeakerTrouble NONE =
      new SpeakerTrouble("", ChatApi.Cause.OTHER, "", Instant.EPOCH, 0, Instant.EPOCH);
  static final Setting<SpeakerTrouble> SETTING =
      new Setting<>("speaker-trouble", SpeakerTrouble.class, NONE);

  /** One server error may be a blip, and each costs a line. */
  private static final int UNKNOWN_OUTCOMES_BEFORE_FALLBACK = 2;

  /** A refused try costs nothing, and is how a ban comes to light. */
  private static final Duration RETRY_AFTER_REFUSAL = Duration.ofMinutes(2);

  private static final Duration RETRY_AFTER_UNKNOWN = Duration.ofMinutes(15);
  private static final int MOST_DOUBLINGS = 4;

  /** Whether the name has failed for long enough to be passed over. */
  boolean shouldFallBack() {
    return retryAt.isAfter(Instant.EPOCH);
  }

  SpeakerTrouble after(String by, ChatApi.Cause next, ApiException failure, Instant now) {
    // A ban also ends a follow, so only a post that gets through shows that it was lifted.
    boolean stillBanned = cause == ChatApi.Cause.BANNED && next != cause;
    Instant nextWriteAt = cause == ChatApi.Cause.SPEAKER ? retryAt : at.plus(RETRY_AFTER_REFUSAL);
    if (stillBanned || (next == cause && now.isBefore(nextWriteAt))) {
      return this;
    }
    int run = next == cause ? failures + 1 : 1;
    Instant retry = next == ChatApi.Cause.SPEAKER ? retryAt(run, failure, now) : Instant.EPOCH;
    return new SpeakerTrouble(by, next, Log.describe(failure), now, run, retry);
  }

  private static Instant retryAt(int run, ApiException failure, Instant now) {
    if (!(failure instanceof ApiException.OutcomeUnknown)) {
      return now.plus(RETRY_AFTER_REFUSAL);
    }
    int doublings = Math.min(run - UNKNOWN_OUTCOMES_BEFORE_FALLBACK, MOST_DOUBLINGS);
    return doublings < 0
        ? Instant.EPOCH
        : now.plus(RETRY_AFTER_UNKNOWN.multipliedBy(1L << doublings));
  }
}
