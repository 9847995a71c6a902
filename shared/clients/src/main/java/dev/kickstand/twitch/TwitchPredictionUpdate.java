package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A prediction began or ended.
 *
 * @param status empty at the start; then {@code resolved} or {@code canceled}
 */
public record TwitchPredictionUpdate(
    String id,
    @JsonUnwrapped(prefix = "broadcaster_user_") TwitchPerson broadcaster,
    String title,
    List<TwitchPredictions.Outcome> outcomes,
    String winningOutcomeId,
    String status,
    Instant startedAt,
    @Nullable Instant locksAt,
    @Nullable Instant endedAt)
    implements TwitchEvent {
  public static final String BEGAN = "channel.prediction.begin";
  public static final String ENDED = "channel.prediction.end";

  public TwitchPredictionUpdate {
    Fields.require(id, "id");
    broadcaster.require("broadcaster_user");
  }
}
