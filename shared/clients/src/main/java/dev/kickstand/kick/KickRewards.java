package dev.kickstand.kick;

import dev.kickstand.http.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The channel-point rewards of the token's owner. Listing needs {@code channel:rewards:read}, the
 * rest {@code channel:rewards:write}. Only the app that made a reward can change or delete it.
 */
public final class KickRewards {
  private static final String PATH = "/public/v1/channels/rewards";

  private final Rest rest;

  KickRewards(Rest rest) {
    this.rest = rest;
  }

  public List<Reward> list() {
    return rest.list(rest.call("GET", PATH), Reward.class);
  }

  /** A channel can have 50 rewards, the disabled ones included. */
  public Reward create(String title, long cost) {
    return create(title, cost, Changes.NONE);
  }

  public Reward create(String title, long cost, Changes others) {
    if (others.values.containsKey("is_paused")) {
      throw new IllegalArgumentException("a reward can be paused only once it exists");
    }
    return rest.one(
        rest.call("POST", PATH).json(others.title(title).cost(cost).values), Reward.class);
  }

  public Reward update(String rewardId, Changes changes) {
    Limits.positive("the number of changes", changes.values.size());
    return rest.one(rest.call("PATCH", path(rewardId)).json(changes.values), Reward.class);
  }

  public void delete(String rewardId) {
    rest.send(rest.call("DELETE", path(rewardId)));
  }

  private static String path(String rewardId) {
    return PATH + "/" + Limits.id("a reward id", rewardId);
  }

  /** Some of a reward's fields, as in {@code Changes.NONE.cost(500).paused(true)}. Immutable. */
  public static final class Changes {
    public static final Changes NONE = new Changes(Map.of());

    private final Map<String, Object> values;

    private Changes(Map<String, Object> values) {
      this.values = values;
    }

    /** Up to 50 characters. */
    public Changes title(String title) {
      return with("title", Limits.length("the title", Limits.notBlank("the title", title), 1, 50));
    }

    public Changes cost(long points) {
      return with("cost", Limits.positive("the cost", points));
    }

    /** Up to 200 characters. */
    public Changes description(String description) {
      return with("description", Limits.length("the description", description, 0, 200));
    }

    /** Like {@code #00e701}. */
    public Changes backgroundColor(String color) {
      if (!color.matches("#(\\p{XDigit}{3}){1,2}")) {
        throw new IllegalArgumentException("a colour is like #00e701, not '" + color + "'");
      }
      return with("background_color", color);
    }

    public Changes enabled(boolean enabled) {
      return with("is_enabled", enabled);
    }

    public Changes paused(boolean paused) {
      return with("is_paused", paused);
    }

    public Changes userInputRequired(boolean required) {
      return with("is_user_input_required", required);
    }

    /** Whether redemptions are accepted at once instead of waiting as pending. */
    public Changes skipsQueue(boolean skips) {
      return with("should_redemptions_skip_request_queue", skips);
    }

    private Changes with(String name, Object value) {
      Map<String, Object> more = new LinkedHashMap<>(values);
      more.put(name, value);
      return new Changes(more);
    }
  }

  /** A reward. */
  public record Reward(
      String id,
      String title,
      long cost,
      String description,
      String backgroundColor,
      boolean isEnabled,
      boolean isPaused,
      boolean isUserInputRequired,
      boolean shouldRedemptionsSkipRequestQueue) {
    public Reward {
      Wire.required(id, "id");
      title = Wire.text(title);
      description = Wire.text(description);
      backgroundColor = Wire.text(backgroundColor);
    }
  }
}
