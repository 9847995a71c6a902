package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Someone gifted a batch of subscriptions.
 *
 * @param cumulativeTotal all their gifts in this channel; null if that is not shared
 */
public record TwitchSubscriptionGifts(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    int total,
    String tier,
    @Nullable Integer cumulativeTotal,
    boolean isAnonymous)
    implements TwitchEvent {
  public static final String TYPE = "channel.subscription.gift";

  public TwitchSubscriptionGifts {
    broadcaster.require("broadcaster_user");
    Limits.positive("total", total);
  }
}
