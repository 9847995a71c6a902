package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A moderator banned someone or timed them out.
 *
 * @param endsAt null for a permanent ban
 */
public record TwitchBan(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    @JsonUnwrapped(prefix = "moderator_user_") TwitchPerson moderator,
    String reason,
    Instant bannedAt,
    @Nullable Instant endsAt,
    boolean isPermanent)
    implements TwitchEvent {
  public static final String TYPE = "channel.ban";

  public TwitchBan {
    broadcaster.require("broadcaster_user");
    user.require("user");
  }
}
