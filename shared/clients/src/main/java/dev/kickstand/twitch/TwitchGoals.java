package dev.kickstand.twitch;

import java.time.Instant;
import java.util.List;

/** Creator goals. They need the broadcaster's {@code channel:read:goals}. */
public final class TwitchGoals {
  private final Helix helix;

  TwitchGoals(Helix helix) {
    this.helix = helix;
  }

  /** The goals that are running. */
  public List<Goal> list(String broadcasterId) {
    return helix.list(helix.call("GET", "/goals", Fields.broadcaster(broadcasterId)), Goal.class);
  }

  /**
   * A goal.
   *
   * @param type an open set, such as {@code follower} or {@code subscription_count}
   */
  public record Goal(
      String id,
      String type,
      String description,
      long currentAmount,
      long targetAmount,
      Instant createdAt) {}
}
