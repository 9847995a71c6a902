package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.util.Map;

/**
 * Bans and timeouts, which need {@code moderator:manage:banned_users}, and deleting messages, which
 * needs {@code moderator:manage:chat_messages}. The moderator is the token's owner, and may be the
 * broadcaster. A reason may be empty.
 */
public final class TwitchModeration {
  public static final Duration LONGEST_TIMEOUT = Duration.ofDays(14);

  /** The longest reason, in code points. */
  public static final int MAX_REASON = 500;

  private static final String BANS = "/moderation/bans";
  private static final String CHAT = "/moderation/chat";

  private final Helix helix;

  TwitchModeration(Helix helix) {
    this.helix = helix;
  }

  /** Takes up to 14 days, rounded up to a second. Someone who is banned for good stays so. */
  public void timeout(
      String broadcasterId, String moderatorId, String userId, Duration length, String reason) {
    if (length.isNegative() || length.isZero() || length.compareTo(LONGEST_TIMEOUT) > 0) {
      throw new IllegalArgumentException(
          "a timeout must be above zero and at most 14 days, not " + length);
    }
    ban(
        by(broadcasterId, moderatorId),
        target(userId, reason).put("duration", length.minusNanos(1).toSeconds() + 1));
  }

  /** On the wire this is a timeout with no length. Here no forgotten argument can cause it. */
  public void banPermanently(
      String broadcasterId, String moderatorId, String userId, String reason) {
    ban(by(broadcasterId, moderatorId), target(userId, reason));
  }

  /** Lifts a ban or a timeout, if there is one. */
  public void unban(String broadcasterId, String moderatorId, String userId) {
    change(
        helix.call(
            "DELETE",
            BANS,
            by(broadcasterId, moderatorId).and("user_id", Fields.id("the user's id", userId))),
        "not banned");
  }

  /** Does nothing if the message is gone. Twitch protects the broadcaster's and moderators'. */
  public void deleteMessage(String broadcasterId, String moderatorId, String messageId) {
    Params query =
        by(broadcasterId, moderatorId).and("message_id", Fields.id("the message's id", messageId));
    unless404(() -> helix.send(helix.call("DELETE", CHAT, query)));
  }

  /** On the wire this is a deletion with no id. Here no missing or empty id can cause it. */
  public void clearWholeChat(String broadcasterId, String moderatorId) {
    helix.send(helix.call("DELETE", CHAT, by(broadcasterId, moderatorId)));
  }

  private void ban(Params query, ObjectNode ban) {
    // Someone banned twice is banned once.
    change(
        helix.call("POST", BANS, query).json(Map.of("data", ban)).repeatable(true),
        "already banned");
  }

  private void change(Call call, String alreadySo) {
    try {
      helix.send(call);
    } catch (ApiException.Refused e) {
      if (e.status() == 409) {
        // Another moderator is acting on the same user at this moment.
        throw new ApiException.TryLater(call.toString(), e.status(), e.reason());
      }
      if (e.status() != 400 || !e.reason().contains(alreadySo)) {
        throw e;
      }
    }
  }

  private static Params by(String broadcasterId, String moderatorId) {
    return Fields.broadcaster(broadcasterId)
        .and("moderator_id", Fields.id("the moderator's id", moderatorId));
  }

  private static ObjectNode target(String userId, String reason) {
    ObjectNode ban = Json.WIRE.object().put("user_id", Fields.id("the user's id", userId));
    return reason.isBlank()
        ? ban
        : ban.put("reason", Fields.text("the reason", reason, MAX_REASON));
  }
}
