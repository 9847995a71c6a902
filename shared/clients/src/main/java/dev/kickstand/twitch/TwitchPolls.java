package dev.kickstand.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Polls, one at a time. They need the broadcaster's {@code channel:manage:polls}. */
public final class TwitchPolls {
  private static final String PATH = "/polls";

  private final Helix helix;

  TwitchPolls(Helix helix) {
    this.helix = helix;
  }

  /** Takes a title of up to 60 characters, 2 to 5 choices of up to 25, and 15 s to 30 minutes. */
  public Poll start(String broadcasterId, String title, List<String> choices, Duration length) {
    return start(poll(broadcasterId, title, choices, length));
  }

  /** The same, and viewers can buy more votes with channel points. */
  public Poll start(
      String broadcasterId,
      String title,
      List<String> choices,
      Duration length,
      long pointsPerVote) {
    return start(
        poll(broadcasterId, title, choices, length)
            .put("channel_points_voting_enabled", true)
            .put(
                "channel_points_per_vote",
                Limits.range("the points per vote", pointsPerVote, 1, 1_000_000)));
  }

  /** Ends it early and shows the result. */
  public Poll end(String broadcasterId, String pollId) {
    return close(broadcasterId, pollId, "TERMINATED");
  }

  /** Ends it and hides it. */
  public Poll archive(String broadcasterId, String pollId) {
    return close(broadcasterId, pollId, "ARCHIVED");
  }

  /** Those of the last 90 days, newest first. {@code channel:read:polls} is enough. */
  public Stream<Poll> list(String broadcasterId) {
    return helix.paged(PATH, Fields.broadcaster(broadcasterId).and("first", 20), Poll.class);
  }

  public List<Poll> byIds(String broadcasterId, Collection<String> ids) {
    return helix.lookUp(PATH, Fields.broadcaster(broadcasterId), "id", ids, 20, Poll.class);
  }

  private Poll start(ObjectNode poll) {
    return helix.first(helix.call("POST", PATH, Params.NONE).json(poll), Poll.class);
  }

  private Poll close(String broadcasterId, String pollId, String status) {
    ObjectNode change =
        Fields.broadcasterBody(broadcasterId)
            .put("id", Fields.id("the poll's id", pollId))
            .put("status", status);
    return helix.first(helix.call("PATCH", PATH, Params.NONE).json(change), Poll.class);
  }

  private static ObjectNode poll(
      String broadcasterId, String title, List<String> choices, Duration length) {
    return Fields.broadcasterBody(broadcasterId)
        .put("title", Fields.text("the title", title, 60))
        .put("duration", Fields.seconds("a poll's length", length, 15, 1800))
        .set("choices", Fields.titles("choice", choices, 5));
  }

  /**
   * A poll.
   *
   * @param status in capitals, such as {@code ACTIVE}, {@code COMPLETED} or {@code TERMINATED}
   * @param duration in seconds
   */
  public record Poll(
      String id,
      String title,
      List<Choice> choices,
      boolean channelPointsVotingEnabled,
      long channelPointsPerVote,
      String status,
      long duration,
      Instant startedAt,
      @Nullable Instant endedAt) {
    public boolean isActive() {
      return status.equals("ACTIVE");
    }
  }

  /** A choice. The votes include those bought with points. */
  public record Choice(String id, String title, long votes, long channelPointsVotes) {}
}
