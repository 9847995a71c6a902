package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of chat, the app's own included.
 *
 * @param badges the chatter's badges in this channel
 * @param sourceBroadcaster in a shared chat, the channel in which it was typed
 * @param sourceBadges the chatter's badges there, which give no rights here
 */
public record TwitchChatMessage(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "chatter_user_") TwitchPerson chatter,
    String messageId,
    Message message,
    String messageType,
    String color,
    List<Badge> badges,
    @Nullable Cheer cheer,
    @Nullable Parent reply,
    String channelPointsCustomRewardId,
    @JsonUnwrapped(prefix = "source_broadcaster_user_") TwitchPerson sourceBroadcaster,
    String sourceMessageId,
    List<Badge> sourceBadges,
    boolean isSourceOnly)
    implements TwitchEvent {
  public static final String TYPE = "channel.chat.message";

  public TwitchChatMessage {
    broadcaster.require("broadcaster_user");
    chatter.require("chatter_user");
    Fields.require(messageId, "message_id");
  }

  /** Whether it was typed in another channel that shares this chat. */
  public boolean fromOtherChannel() {
    return !sourceBroadcaster.id().isEmpty() && !sourceBroadcaster.id().equals(broadcaster.id());
  }

  /** The line, whole and in pieces. */
  public record Message(String text, List<Fragment> fragments) {}

  /**
   * A run of a line.
   *
   * @param type an open set: {@code text}, {@code emote}, {@code cheermote}, {@code mention}
   */
  public record Fragment(
      String type,
      String text,
      @Nullable Emote emote,
      @Nullable Cheermote cheermote,
      @Nullable Mention mention) {}

  /** An emote. Its formats are {@code static} and {@code animated}. */
  public record Emote(String id, String emoteSetId, String ownerId, List<String> format) {}

  /** An emote that spends Bits. */
  public record Cheermote(String prefix, long bits, int tier) {}

  /** Someone named with an {@code @}. */
  public record Mention(String userId, String userLogin, String userName) {}

  /** A badge. For a subscriber's, the info is the number of months. */
  public record Badge(String setId, String id, String info) {}

  /** The Bits that came with the line. */
  public record Cheer(long bits) {}

  /** The line that a reply answers, and the one that began the thread. */
  public record Parent(
      String parentMessageId,
      String parentMessageBody,
      @JsonUnwrapped(prefix = "parent_user_") TwitchPerson parentUser,
      String threadMessageId,
      @JsonUnwrapped(prefix = "thread_user_") TwitchPerson threadUser) {}
}
