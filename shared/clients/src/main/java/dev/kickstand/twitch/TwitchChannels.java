package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A channel's title, category and followers. */
public final class TwitchChannels {
  private static final String PATH = "/channels";
  private static final String FOLLOWERS = "/channels/followers";

  private final Helix helix;

  TwitchChannels(Helix helix) {
    this.helix = helix;
  }

  public Optional<Details> byId(String broadcasterId) {
    return byIds(List.of(broadcasterId)).stream().findFirst();
  }

  public List<Details> byIds(Collection<String> broadcasterIds) {
    return helix.lookUp(PATH, Params.NONE, "broadcaster_id", broadcasterIds, 100, Details.class);
  }

  /** Needs the broadcaster's {@code channel:manage:broadcast}. */
  public void update(String broadcasterId, Changes changes) {
    Limits.positive("the number of changes", changes.values.size());
    helix.send(helix.call("PATCH", PATH, Fields.broadcaster(broadcasterId)).json(changes.values));
  }

  public long followerCount(String broadcasterId) {
    return helix
        .send(helix.call("GET", FOLLOWERS, Fields.broadcaster(broadcasterId).and("first", 1)))
        .read(json -> Json.WIRE.read(json.path("total"), Long.class));
  }

  /** Newest first. Without a moderator's {@code moderator:read:followers}, Twitch lists nobody. */
  public Stream<Follower> followers(String broadcasterId) {
    return helix.paged(
        FOLLOWERS, Fields.broadcaster(broadcasterId).and("first", 100), Follower.class);
  }

  /** Absent if this user does not follow. It needs the same as {@link #followers}. */
  public Optional<Follower> follower(String broadcasterId, String userId) {
    return helix
        .lookUp(
            FOLLOWERS,
            Fields.broadcaster(broadcasterId),
            "user_id",
            List.of(userId),
            1,
            Follower.class)
        .stream()
        .findFirst();
  }

  /** What to change, as in {@code Changes.NONE.title("Speedruns").category("33214")}. Immutable. */
  public static final class Changes {
    public static final Changes NONE = new Changes(Map.of());

    private final Map<String, Object> values;

    private Changes(Map<String, Object> values) {
      this.values = values;
    }

    /** Up to 140 characters. */
    public Changes title(String title) {
      return with("title", Fields.text("the title", title, 140));
    }

    public Changes category(String categoryId) {
      return with("game_id", Fields.id("the category's id", categoryId));
    }

    public Changes noCategory() {
      return with("game_id", "0");
    }

    /** An ISO 639-1 code, or {@code other}. */
    public Changes language(String code) {
      return with("broadcaster_language", Limits.notBlank("the language", code));
    }

    /** Up to 15 minutes, and for partners only. */
    public Changes delay(Duration delay) {
      return with("delay", Fields.seconds("the delay", delay, 0, 900));
    }

    /** Replaces all tags with up to 10, each of up to 25 letters and digits. */
    public Changes tags(List<String> tags) {
      Limits.range("the number of tags", tags.size(), 0, 10);
      for (String tag : tags) {
        if (!tag.matches("[\\p{L}\\p{M}\\p{N}]{1,25}")) {
          throw new IllegalArgumentException(
              "a tag is 1 to 25 letters or digits, not '" + tag + "'");
        }
      }
      return with("tags", List.copyOf(tags));
    }

    /** Turns content labels, such as {@code Gambling}, on or off. */
    public Changes labels(Map<String, Boolean> enabledById) {
      return with(
          "content_classification_labels",
          enabledById.entrySet().stream()
              .map(label -> Map.of("id", label.getKey(), "is_enabled", label.getValue()))
              .toList());
    }

    public Changes brandedContent(boolean branded) {
      return with("is_branded_content", branded);
    }

    private Changes with(String name, Object value) {
      return new Changes(Fields.with(values, name, value));
    }
  }

  /** A channel, live or not. */
  public record Details(
      @JsonUnwrapped(prefix = "broadcaster_") TwitchPerson broadcaster,
      String broadcasterLanguage,
      String gameId,
      String gameName,
      String title,
      int delay,
      List<String> tags,
      List<String> contentClassificationLabels,
      boolean isBrandedContent) {}

  /** Someone who follows a channel. */
  public record Follower(@JsonUnwrapped(prefix = "user_") TwitchPerson user, Instant followedAt) {}
}
