package dev.kickstand.kick;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.json.Json;
import java.time.Duration;

/**
 * Bans and timeouts, which need {@code moderation:ban}, and deleting messages, which needs {@code
 * moderation:chat_message:manage}. A reason may be empty.
 */
public final class KickModeration {
  public static final Duration LONGEST_TIMEOUT = Duration.ofDays(7);

  /** The longest reason, in code points. */
  public static final int MAX_REASON = 100;

  private static final String BANS = "/public/v1/moderation/bans";

  private final Rest rest;

  KickModeration(Rest rest) {
    this.rest = rest;
  }

  /** Takes up to 7 days. Kick counts in minutes, so the length is rounded up to the next one. */
  public void timeout(long broadcasterUserId, long userId, Duration length, String reason) {
    if (length.isNegative() || length.isZero() || length.compareTo(LONGEST_TIMEOUT) > 0) {
      throw new IllegalArgumentException(
          "a timeout must be above zero and at most 7 days, not " + length);
    }
    long minutes = length.minusNanos(1).toMinutes() + 1;
    ban(target(broadcasterUserId, userId).put("duration", minutes), reason);
  }

  /** On the wire this is a timeout with no length. Here no forgotten argument can cause it. */
  public void banPermanently(long broadcasterUserId, long userId, String reason) {
    ban(target(broadcasterUserId, userId), reason);
  }

  /** Lifts a ban or a timeout. */
  public void unban(long broadcasterUserId, long userId) {
    rest.send(rest.call("DELETE", BANS).json(target(broadcasterUserId, userId)));
  }

  /** Does nothing if Kick does not have the message, or no longer has it. */
  public void deleteMessage(String messageId) {
    Call call = rest.call("DELETE", "/public/v1/chat/" + Limits.id("a message id", messageId));
    unless404(() -> rest.send(call));
  }

  private void ban(ObjectNode ban, String reason) {
    if (!reason.isBlank()) {
      ban.put("reason", Limits.length("the reason", reason, 1, MAX_REASON));
    }
    // Someone banned twice is banned once.
    rest.send(rest.call("POST", BANS).json(ban).repeatable(true));
  }

  private static ObjectNode target(long broadcasterUserId, long userId) {
    return Json.WIRE
        .object()
        .put("broadcaster_user_id", Limits.positive("the broadcaster's id", broadcasterUserId))
        .put("user_id", Limits.positive("the user's id", userId));
  }
}
