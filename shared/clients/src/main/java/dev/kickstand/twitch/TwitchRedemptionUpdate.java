package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;

/**
 * A reward was redeemed, or a redemption was settled.
 *
 * @param status {@code unfulfilled}, {@code fulfilled}, {@code canceled} or {@code unknown}
 */
public record TwitchRedemptionUpdate(
    String id,
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    String userInput,
    String status,
    TwitchRedemptions.Reward reward,
    Instant redeemedAt)
    implements TwitchEvent {
  public static final String ADDED = "channel.channel_points_custom_reward_redemption.add";
  public static final String UPDATED = "channel.channel_points_custom_reward_redemption.update";

  public TwitchRedemptionUpdate {
    Fields.require(id, "id");
    broadcaster.require("broadcaster_user");
    user.require("user");
  }
}
