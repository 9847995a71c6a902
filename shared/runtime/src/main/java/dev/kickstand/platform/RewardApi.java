package dev.kickstand.platform;

import java.util.List;

/** A channel's rewards. Both platforms let an app change and settle only those that it created. */
public interface RewardApi {
  List<Reward> list();

  /** Returns the new reward's id. */
  String create(Details details);

  void update(String id, Details details);

  void delete(String id);

  /** Whether this app created it. That may take a call. */
  boolean isOurs(Reward reward);

  /** In characters. */
  int longestTitle();

  /**
   * A reward.
   *
   * @param listedAsOurs whether the list says that this app created it, which Kick's never does
   */
  record Reward(String id, Details details, boolean listedAsOurs) {}

  /**
   * What can be set on both platforms.
   *
   * @param skipsQueue whether a redemption counts as accepted from the start
   */
  record Details(
      String title,
      long cost,
      String description,
      boolean needsInput,
      boolean skipsQueue,
      boolean enabled) {}
}
