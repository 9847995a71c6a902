package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** The channel went offline. The stream's id may be empty. */
public record TwitchStreamOffline(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster, String id)
    implements TwitchEvent {
  public static final String TYPE = "stream.offline";

  public TwitchStreamOffline {
    broadcaster.require("broadcaster_user");
  }
}
