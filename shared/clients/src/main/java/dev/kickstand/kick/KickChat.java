package dev.kickstand.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.api.ApiException;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Reply;
import dev.kickstand.json.MalformedJsonException;
import org.jspecify.annotations.Nullable;

/**
 * Posting to chat, with a user token that has {@code chat:write}. An app token cannot post.
 *
 * <p>Kick has no idempotency key, so a post whose answer is lost or is a 500 is not repeated: it
 * throws {@link ApiException.OutcomeUnknown}. Each method returns the new message's id.
 */
public final class KickChat {
  /** The longest message, in code points. */
  public static final int MAX_LENGTH = 500;

  private final Rest rest;

  KickChat(Rest rest) {
    this.rest = rest;
  }

  /** Posts as the app's bot, in the channel of the token's owner. */
  public String sendAsBot(String text) {
    return sendAsBot(text, null);
  }

  /** The same, as a reply if a message id is given. */
  public String sendAsBot(String text, @Nullable String replyTo) {
    return post(new Post("bot", null, text, replyTo));
  }

  /** Posts as the token's owner, in any channel. */
  public String sendAsUser(long broadcasterUserId, String text) {
    return sendAsUser(broadcasterUserId, text, null);
  }

  /** The same, as a reply if a message id is given. */
  public String sendAsUser(long broadcasterUserId, String text, @Nullable String replyTo) {
    return post(
        new Post(
            "user", Limits.positive("the broadcaster's id", broadcasterUserId), text, replyTo));
  }

  private String post(Post post) {
    Limits.length("a message", Limits.notBlank("a message", post.content()), 1, MAX_LENGTH);
    Reply reply = rest.send(rest.call("POST", "/public/v1/chat").json(post));
    return reply.read(
        json -> {
          JsonNode sent = json.at("/data/is_sent");
          if (!sent.isBoolean()) {
            throw new MalformedJsonException("it does not say whether the message was sent");
          }
          if (!sent.asBoolean()) {
            throw new ApiException.Refused(
                reply.call().toString(),
                reply.status(),
                "the message was not sent (is_sent is false)");
          }
          return json.at("/data/message_id").asText("");
        });
  }

  private record Post(
      String type,
      @Nullable Long broadcasterUserId,
      String content,
      @Nullable String replyToMessageId) {}
}
