package dev.kickstand.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Posting to chat. It keeps no pace: in a handler, {@code channel.say} does. */
public final class TwitchChat {
  /** Counted in UTF-16 units, which is within the limit however Twitch counts. */
  public static final int MAX_LENGTH = 500;

  private final Helix helix;

  TwitchChat(Helix helix) {
    this.helix = helix;
  }

  /**
   * Posts a message and returns its id. A user token needs {@code user:write:chat}. An app token
   * needs that and {@code user:bot} from the sender, and {@code channel:bot} from the broadcaster;
   * in a shared chat it then posts to this channel alone.
   *
   * @param replyTo the id of the message that this one answers
   * @throws ApiException.Refused also when Twitch answers 200 and drops the message; the reason
   *     then starts with its code, such as {@code msg_duplicate}
   */
  public String send(String broadcasterId, String senderId, String text, @Nullable String replyTo) {
    ObjectNode message = message(broadcasterId, senderId, text);
    return send(replyTo == null ? message : message.put("reply_parent_message_id", replyTo));
  }

  /** Like {@link #send}, for an app token that wants to reach every channel of a shared chat. */
  public String sendToSharedChat(String broadcasterId, String senderId, String text) {
    return send(message(broadcasterId, senderId, text).put("for_source_only", false));
  }

  /** Posts a highlighted line, one in 2 seconds. Needs {@code moderator:manage:announcements}. */
  public void announce(String broadcasterId, String moderatorId, String text, Color color) {
    Params query =
        Fields.broadcaster(broadcasterId)
            .and("moderator_id", Fields.id("the moderator's id", moderatorId));
    helix.send(
        helix
            .call("POST", "/chat/announcements", query)
            .json(Map.of("message", checked(text), "color", Fields.lowerCase(color))));
  }

  private String send(ObjectNode message) {
    Call call = helix.call("POST", "/chat/messages", Params.NONE).json(message);
    Receipt receipt = helix.first(call, Receipt.class);
    if (!receipt.isSent()) {
      Drop drop = receipt.dropReason();
      throw new ApiException.Refused(
          call.toString(),
          200,
          drop == null ? "dropped for no given reason" : drop.code() + ": " + drop.message());
    }
    return receipt.messageId();
  }

  private static ObjectNode message(String broadcasterId, String senderId, String text) {
    return Fields.broadcasterBody(broadcasterId)
        .put("sender_id", Fields.id("the sender's id", senderId))
        .put("message", checked(text));
  }

  /** Twitch takes a first word that starts so for a command, and cuts it or drops the line. */
  @Internal
  public static String withoutCommand(String text) {
    String line = text.strip();
    return line.startsWith(".") || line.startsWith("/") ? "\u200B" + line : line;
  }

  static String checked(String text) {
    Limits.range(
        "the length of the message", Limits.notBlank("the message", text).length(), 1, MAX_LENGTH);
    return text;
  }

  /** An announcement's colour. The primary one is the channel's own. */
  public enum Color {
    PRIMARY,
    BLUE,
    GREEN,
    ORANGE,
    PURPLE
  }

  private record Receipt(String messageId, Boolean isSent, @Nullable Drop dropReason) {}

  private record Drop(String code, String message) {}
}
