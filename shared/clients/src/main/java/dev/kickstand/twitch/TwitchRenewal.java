package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber shared their renewal in chat.
 *
 * @param streakMonths null if they chose not to show it
 */
public record TwitchRenewal(
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    @JsonUnwrapped(prefix = "user_") TwitchPerson user,
    String tier,
    @Nullable Message message,
    int cumulativeMonths,
    @Nullable Integer streakMonths,
    int durationMonths)
    implements TwitchEvent {
  public static final String TYPE = "channel.subscription.message";

  public TwitchRenewal {
    broadcaster.require("broadcaster_user");
    user.require("user");
  }

  /** What they wrote. */
  public record Message(String text, List<Emote> emotes) {}

  /** Where an emote stands in the text. */
  public record Emote(int begin, int end, String id) {}
}
