package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/**
 * Someone became a subscriber. Each recipient of a gift causes one too.
 *
 * @param tier {@code 1000}, {@code 2000} or {@code 3000}
 */
public record TwitchNewSubscription(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    String tier,
    boolean isGift)
    implements TwitchEvent {
  public static final String TYPE = "channel.subscribe";

  public TwitchNewSubscription {
    broadcaster.require("broadcaster_user");
    user.require("user");
  }
}
