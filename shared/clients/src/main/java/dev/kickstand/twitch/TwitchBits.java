package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.List;

/** Who cheered the most in the channel of the token's owner. It needs {@code bits:read}. */
public final class TwitchBits {
  public static final int MAX_PLACES = 100;

  private final Helix helix;

  TwitchBits(Helix helix) {
    this.helix = helix;
  }

  public List<Place> topOfAllTime(int count) {
    return top(count, Params.of("period", "all"));
  }

  /** The leaders of the period that holds this time, by Twitch's Pacific calendar. */
  public List<Place> top(int count, Period period, Instant within) {
    return top(
        count,
        Params.of("period", Fields.lowerCase(period)).and("started_at", Fields.time(within)));
  }

  private List<Place> top(int count, Params period) {
    return helix.list(
        helix.call(
            "GET",
            "/bits/leaderboard",
            period.and("count", Limits.range("the count", count, 1, MAX_PLACES))),
        Place.class);
  }

  /** The span of a leaderboard. */
  public enum Period {
    DAY,
    WEEK,
    MONTH,
    YEAR
  }

  /** A place, with its score in Bits. */
  public record Place(@JsonUnwrapped(prefix = "user_") TwitchPerson user, int rank, long score) {}
}
