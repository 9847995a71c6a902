package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recordings, highlights and uploads. Any token can read them. */
public final class TwitchVideos {
  private static final String PATH = "/videos";

  private final Helix helix;

  TwitchVideos(Helix helix) {
    this.helix = helix;
  }

  public List<Video> byIds(Collection<String> ids) {
    return helix.lookUp(PATH, Params.NONE, "id", ids, 100, Video.class);
  }

  public Stream<Video> ofUser(String userId, Query query) {
    return list(query.with("user_id", Fields.id("the user's id", userId)));
  }

  public Stream<Video> ofCategory(String categoryId, Query query) {
    return list(query.with("game_id", Fields.id("the category's id", categoryId)));
  }

  /** Deletes for good, and returns the ids that existed. Needs {@code channel:manage:videos}. */
  public List<String> delete(Collection<String> ids) {
    ids.forEach(id -> Fields.id("each id", id));
    return Helix.inBatches(
        ids,
        5,
        some ->
            helix.list(helix.call("DELETE", PATH, Params.NONE.andEach("id", some)), String.class));
  }

  private Stream<Video> list(Query query) {
    return helix.paged(PATH, Fields.params(query.values).and("first", 100), Video.class);
  }

  /** How far back to look. */
  public enum Period {
    DAY,
    WEEK,
    MONTH
  }

  /** The order of a listing. */
  public enum Sort {
    TIME,
    TRENDING,
    VIEWS
  }

  /** How a video came to be. An archive is a recorded stream. */
  public enum Kind {
    ARCHIVE,
    HIGHLIGHT,
    UPLOAD
  }

  /** Which videos to list. Immutable. */
  public static final class Query {
    public static final Query ALL = new Query(Map.of());

    private final Map<String, Object> values;

    private Query(Map<String, Object> values) {
      this.values = values;
    }

    public Query period(Period period) {
      return with("period", Fields.lowerCase(period));
    }

    public Query sort(Sort sort) {
      return with("sort", Fields.lowerCase(sort));
    }

    public Query kind(Kind kind) {
      return with("type", Fields.lowerCase(kind));
    }

    /** An ISO 639-1 code. Twitch takes it for a category's videos only. */
    public Query language(String code) {
      return with("language", Limits.notBlank("the language", code));
    }

    private Query with(String name, Object value) {
      return new Query(Fields.with(values, name, value));
    }
  }

  /**
   * A video.
   *
   * @param duration as Twitch writes it, such as {@code 3m21s}
   */
  public record Video(
      String id,
      String streamId,
      @JsonUnwrapped(prefix = "user_") TwitchPerson user,
      String title,
      String description,
      Instant createdAt,
      @Nullable Instant publishedAt,
      String url,
      String thumbnailUrl,
      String viewable,
      long viewCount,
      String language,
      String type,
      String duration,
      List<MutedSegment> mutedSegments) {
    public Duration length() {
      return duration.isEmpty() ? Duration.ZERO : Duration.parse("PT" + duration);
    }
  }

  /** A stretch without sound, in seconds. */
  public record MutedSegment(long duration, long offset) {}
}
