package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/** Someone followed. */
public record TwitchFollow(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    Instant followedAt)
    implements TwitchEvent {
  public static final String TYPE = "channel.follow";

  public TwitchFollow {
    broadcaster.require("broadcaster_user");
    user.require("user");
  }
}
