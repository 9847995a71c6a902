package dev.kickstand.kick;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.util.List;

/** Who gave the most KICKs to the token's owner. Needs {@code kicks:read}. */
public final class KickLeaderboard {
  public static final int MAX_PLACES = 100;

  private final Rest rest;

  KickLeaderboard(Rest rest) {
    this.rest = rest;
  }

  /** The first 1 to 100 places of each period. */
  public Standings top(int places) {
    Params query = Params.of("top", Limits.range("the number of places", places, 1, MAX_PLACES));
    return rest.one(rest.call("GET", "/public/v1/kicks/leaderboard", query), Standings.class);
  }

  /** The three leaderboards. */
  public record Standings(List<Place> week, List<Place> month, List<Place> lifetime) {
    public Standings {
      week = Wire.list(week);
      month = Wire.list(month);
      lifetime = Wire.list(lifetime);
    }
  }

  /** A place on one of them. */
  public record Place(int rank, long userId, String username, long giftedAmount) {
    public Place {
      username = Wire.text(username);
    }
  }
}
