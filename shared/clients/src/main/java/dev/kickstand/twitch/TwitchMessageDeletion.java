package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** A moderator deleted a message. */
public record TwitchMessageDeletion(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "target_user_") TwitchPerson author,
    String messageId)
    implements TwitchEvent {
  public static final String TYPE = "channel.chat.message_delete";

  public TwitchMessageDeletion {
    broadcaster.require("broadcaster_user");
    Fields.require(messageId, "message_id");
  }
}
