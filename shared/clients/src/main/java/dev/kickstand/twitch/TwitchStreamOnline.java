package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/**
 * The channel went live. Twitch sends no title or category with it.
 *
 * @param type {@code live}, or another kind such as {@code rerun}
 */
public record TwitchStreamOnline(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    String id,
    String type,
    Instant startedAt)
    implements TwitchEvent {
  public static final String TYPE = "stream.online";

  public TwitchStreamOnline {
    broadcaster.require("broadcaster_user");
  }
}
