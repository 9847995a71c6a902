package dev.kickstand.kick;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of chat.
 *
 * @param content the text, with emotes inline as {@code [emote:id:name]}
 * @param emotes can be empty although the content holds some
 */
public record KickChatMessage(
    KickPerson broadcaster,
    String messageId,
    KickPerson sender,
    String content,
    List<Emote> emotes,
    @Nullable Parent repliesTo,
    @Nullable Instant createdAt)
    implements KickEvent {
  public static final String TYPE = "chat.message.sent";

  public KickChatMessage {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(messageId, "message_id");
    Wire.required(sender, "sender");
    content = Wire.text(content);
    emotes = Wire.list(emotes);
    createdAt = Wire.time(createdAt);
  }

  /** An emote and the places where it stands. */
  public record Emote(String emoteId, List<Position> positions) {
    public Emote {
      emoteId = Wire.text(emoteId);
      positions = Wire.list(positions);
    }
  }

  /** A start and an end, both inclusive. Kick does not say in what unit. */
  public record Position(@JsonProperty("s") int start, @JsonProperty("e") int end) {}

  /** The line that a reply answers. */
  public record Parent(String messageId, String content, @Nullable KickPerson sender) {
    public Parent {
      messageId = Wire.text(messageId);
      content = Wire.text(content);
    }
  }
}
