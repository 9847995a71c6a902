package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** One channel raided another. */
public record TwitchRaid(
    @JsonUnwrapped(prefix = "from_broadcaster_user_") TwitchPerson from,
    @JsonUnwrapped(prefix = "to_broadcaster_user_") TwitchPerson to,
    int viewers)
    implements TwitchEvent {
  public static final String TYPE = "channel.raid";

  public TwitchRaid {
    from.require("from_broadcaster_user");
    to.require("to_broadcaster_user");
  }
}
