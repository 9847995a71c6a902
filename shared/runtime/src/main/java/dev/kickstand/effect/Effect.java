package dev.kickstand.effect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.Controls;
import dev.kickstand.http.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One delete, timeout, ban or unban, as it is queued.
 *
 * @param id the same each time that its handler is retried
 * @param target a message's id for a delete, and else an account's
 * @param confirmation what to reply once it is carried out, if anything
 */
public record Effect(
    String id,
    Kind kind,
    String target,
    @Nullable Duration length,
    String reason,
    @Nullable String confirmation,
    Cause cause,
    Instant decidedAt) {
  /** The most that one handler may ask for, for one event. */
  public static final int MAX_FOR_AN_EVENT = 1000;

  /** The longest reason or confirmation, which is the most that any platform takes. */
  public static final int MAX_TEXT = 500;

  /** What an effect does. */
  public enum Kind {
    DELETE,
    TIMEOUT,
    BAN,
    UNBAN;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** What a parked one is listed as. */
    public String type() {
      return "effect." + key();
    }

    /** Whether it acts on an account, and so has a place in that account's order. */
    boolean isPenalty() {
      return this != DELETE;
    }

    /** Its breaker. The three penalties share an endpoint. */
    String operation() {
      return isPenalty() ? "timeouts and bans" : "deletes";
    }
  }

  /**
   * The event that led to it, for the history and for a reply.
   *
   * @param messageId null unless it was a chat line
   */
  public record Cause(
      String eventId, String type, String who, String handler, @Nullable String messageId) {}

  public Effect {
    requireNonNull(id, "an effect needs an id");
    requireNonNull(kind, "an effect needs a kind");
    requireNonNull(cause, "an effect needs a cause");
    requireNonNull(decidedAt, "an effect needs a time");
    Limits.id(kind.isPenalty() ? "a user id" : "a message id", target);
  }

  /** Throws only {@link ApiException}. */
  public void carryOut(Controls controls) {
    try {
      switch (kind) {
        case DELETE -> controls.deleteMessage(target);
        case TIMEOUT -> controls.timeout(target, requireNonNullElse(length, Duration.ZERO), reason);
        case BAN -> controls.ban(target, reason);
        case UNBAN -> controls.unban(target);
      }
    } catch (IllegalArgumentException outsideLimits) {
      throw new ApiException.Refused(kind.key(), 0, String.valueOf(outsideLimits.getMessage()));
    }
  }
}
