package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Channel-point rewards, for affiliates and partners. They need {@code channel:manage:redemptions};
 * {@code channel:read:redemptions} is enough to list. Only the app that made one can change it.
 */
public final class TwitchRewards {
  private static final String PATH = "/channel_points/custom_rewards";

  private final Helix helix;

  TwitchRewards(Helix helix) {
    this.helix = helix;
  }

  public List<Reward> list(String broadcasterId) {
    return helix.list(helix.call("GET", PATH, Fields.broadcaster(broadcasterId)), Reward.class);
  }

  /** Those that this app made. */
  public List<Reward> manageable(String broadcasterId) {
    return helix.list(
        helix.call(
            "GET", PATH, Fields.broadcaster(broadcasterId).and("only_manageable_rewards", true)),
        Reward.class);
  }

  public List<Reward> byIds(String broadcasterId, Collection<String> ids) {
    return helix.lookUp(PATH, Fields.broadcaster(broadcasterId), "id", ids, 50, Reward.class);
  }

  /** A channel can have 50 rewards, each with a title of its own. */
  public Reward create(String broadcasterId, String title, long cost, Changes others) {
    if (others.values.containsKey("is_paused")) {
      throw new IllegalArgumentException("a reward can be paused only once it exists");
    }
    return helix.first(
        helix
            .call("POST", PATH, Fields.broadcaster(broadcasterId))
            .json(others.title(title).cost(cost).values),
        Reward.class);
  }

  public Reward update(String broadcasterId, String rewardId, Changes changes) {
    Limits.positive("the number of changes", changes.values.size());
    return helix.first(
        helix.call("PATCH", PATH, reward(broadcasterId, rewardId)).json(changes.values),
        Reward.class);
  }

  public void delete(String broadcasterId, String rewardId) {
    helix.send(helix.call("DELETE", PATH, reward(broadcasterId, rewardId)));
  }

  private static Params reward(String broadcasterId, String rewardId) {
    return Fields.broadcaster(broadcasterId).and("id", Fields.id("the reward's id", rewardId));
  }

  /** Some of a reward's fields, as in {@code Changes.NONE.cost(500).paused(true)}. Immutable. */
  public static final class Changes {
    public static final Changes NONE = new Changes(Map.of());

    private final Map<String, Object> values;

    private Changes(Map<String, Object> values) {
      this.values = values;
    }

    /** Up to 45 characters. */
    public Changes title(String title) {
      return with("title", Fields.text("the title", title, 45));
    }

    public Changes cost(long points) {
      return with("cost", Limits.positive("the cost", points));
    }

    /** Up to 200 characters. */
    public Changes prompt(String prompt) {
      return with("prompt", Limits.length("the prompt", prompt, 0, 200));
    }

    /** Like {@code #9147FF}. */
    public Changes backgroundColor(String color) {
      if (!color.matches("#\\p{XDigit}{6}")) {
        throw new IllegalArgumentException("a colour is like #9147FF, not '" + color + "'");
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

    /** Whether redemptions are fulfilled at once instead of waiting in the queue. */
    public Changes skipsQueue(boolean skips) {
      return with("should_redemptions_skip_request_queue", skips);
    }

    /** Zero lifts the limit. */
    public Changes maxPerStream(int count) {
      return limit("is_max_per_stream_enabled", "max_per_stream", count);
    }

    /** Zero lifts the limit. */
    public Changes maxPerUserPerStream(int count) {
      return limit("is_max_per_user_per_stream_enabled", "max_per_user_per_stream", count);
    }

    /** Up to 7 days. Zero lifts it. */
    public Changes cooldown(Duration length) {
      return limit(
          "is_global_cooldown_enabled",
          "global_cooldown_seconds",
          Fields.seconds("the cooldown", length, 0, 604_800));
    }

    private Changes limit(String toggle, String name, long value) {
      return value == 0
          ? with(toggle, false)
          : with(toggle, true).with(name, Limits.positive(name, value));
    }

    private Changes with(String name, Object value) {
      return new Changes(Fields.with(values, name, value));
    }
  }

  /** A reward. */
  public record Reward(
      String id,
      String title,
      String prompt,
      long cost,
      @Nullable Image image,
      @Nullable Image defaultImage,
      String backgroundColor,
      boolean isEnabled,
      boolean isPaused,
      boolean isInStock,
      boolean isUserInputRequired,
      boolean shouldRedemptionsSkipRequestQueue,
      Limit maxPerStreamSetting,
      Limit maxPerUserPerStreamSetting,
      Limit globalCooldownSetting,
      long redemptionsRedeemedCurrentStream,
      @Nullable Instant cooldownExpiresAt) {}

  /** A picture in three sizes. */
  public record Image(
      @JsonProperty("url_1x") String small,
      @JsonProperty("url_2x") String medium,
      @JsonProperty("url_4x") String large) {}

  /** A count of redemptions, or for a cooldown its seconds. */
  public record Limit(
      boolean isEnabled,
      @JsonAlias({"max_per_stream", "max_per_user_per_stream", "global_cooldown_seconds"})
          long value) {}
}
