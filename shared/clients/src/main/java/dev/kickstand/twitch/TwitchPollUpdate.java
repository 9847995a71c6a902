package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A poll began or ended.
 *
 * @param status empty at the start; then {@code completed}, {@code terminated} or {@code archived}
 */
public record TwitchPollUpdate(
    String id,
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    String title,
    List<TwitchPolls.Choice> choices,
    @Nullable Voting channelPointsVoting,
    String status,
    Instant startedAt,
    @Nullable Instant endsAt,
    @Nullable Instant endedAt)
    implements TwitchEvent {
  public static final String BEGAN = "channel.poll.begin";
  public static final String ENDED = "channel.poll.end";

  public TwitchPollUpdate {
    Fields.require(id, "id");
    broadcaster.require("broadcaster_user");
  }

  /** Whether more votes can be bought, and for how many points. */
  public record Voting(boolean isEnabled, long amountPerVote) {}
}
