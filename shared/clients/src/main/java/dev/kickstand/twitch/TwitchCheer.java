package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;

/** Someone gave Bits. */
public record TwitchCheer(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    boolean isAnonymous,
    String message,
    long bits)
    implements TwitchEvent {
  public static final String TYPE = "channel.cheer";

  public TwitchCheer {
    broadcaster.require("broadcaster_user");
    Limits.positive("bits", bits);
  }
}
