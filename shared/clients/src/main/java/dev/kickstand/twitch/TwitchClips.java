package dev.kickstand.twitch;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Clips. Making one needs any user's {@code clips:edit}; any token can read them. */
public final class TwitchClips {
  private static final String PATH = "/clips";

  private final Helix helix;

  TwitchClips(Helix helix) {
    this.helix = helix;
  }

  /**
   * Asks for a clip of the last 30 seconds. It exists once {@link #byId} finds it, and has failed
   * if that takes over 15 seconds. Twitch answers 404 while the channel is offline.
   */
  public Draft create(String broadcasterId) {
    return create(Fields.broadcaster(broadcasterId));
  }

  /** The same, with a title and a length of 5 to 60 seconds. */
  public Draft create(String broadcasterId, String title, Duration length) {
    return create(
        Fields.broadcaster(broadcasterId)
            .and("title", Limits.notBlank("the title", title))
            .and("duration", Fields.seconds("a clip's length", length, 5, 60)));
  }

  public Optional<Clip> byId(String id) {
    return byIds(List.of(id)).stream().findFirst();
  }

  public List<Clip> byIds(Collection<String> ids) {
    return helix.lookUp(PATH, Params.NONE, "id", ids, 100, Clip.class);
  }

  /** The most viewed first. Twitch stops after about 1,000, so narrow the time to reach more. */
  public Stream<Clip> ofBroadcaster(String broadcasterId, Query query) {
    return list(
        query.params().and("broadcaster_id", Fields.id("the broadcaster's id", broadcasterId)));
  }

  public Stream<Clip> ofCategory(String categoryId, Query query) {
    return list(query.params().and("game_id", Fields.id("the category's id", categoryId)));
  }

  private Draft create(Params query) {
    return helix.first(helix.call("POST", PATH, query), Draft.class);
  }

  private Stream<Clip> list(Params query) {
    return helix.paged(PATH, query.and("first", 100), Clip.class);
  }

  /** Which clips to list. Immutable. */
  public static final class Query {
    public static final Query ALL = new Query(Map.of());

    private final Map<String, Object> values;

    private Query(Map<String, Object> values) {
      this.values = values;
    }

    public Query between(Instant from, Instant until) {
      return with("started_at", Fields.time(from)).with("ended_at", Fields.time(until));
    }

    public Query featured(boolean featured) {
      return with("is_featured", featured);
    }

    private Query with(String name, Object value) {
      return new Query(Fields.with(values, name, value));
    }

    private Params params() {
      return Fields.params(values);
    }
  }

  /** A clip that Twitch is still making. */
  public record Draft(String id, String editUrl) {
    public Draft {
      Fields.require(id, "id");
    }

    /** Where viewers will find it. */
    public String url() {
      return "https://clips.twitch.tv/" + id;
    }
  }

  /**
   * A clip.
   *
   * @param duration in seconds
   * @param vodOffset where it starts in the recording, in seconds
   */
  public record Clip(
      String id,
      String url,
      String embedUrl,
      String broadcasterId,
      String broadcasterName,
      String creatorId,
      String creatorName,
      String videoId,
      String gameId,
      String language,
      String title,
      long viewCount,
      Instant createdAt,
      String thumbnailUrl,
      double duration,
      @Nullable Long vodOffset,
      boolean isFeatured) {}
}
