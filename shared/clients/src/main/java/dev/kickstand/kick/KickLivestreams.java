package dev.kickstand.kick;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is live now. Takes any token. It lags the webhooks by seconds. */
public final class KickLivestreams {
  private static final int USER_BATCH = 100;
  private static final int MAX_FILTERS = 25;
  private static final int PAGE = 100;

  private final Rest rest;

  KickLivestreams(Rest rest) {
    this.rest = rest;
  }

  /** The streams of those among any number of users who are live. */
  public List<Livestream> ofUsers(Collection<Long> userIds) {
    return Rest.inBatches(
        Limits.userIds(userIds),
        USER_BATCH,
        batch ->
            rest.list(
                rest.call(
                    "GET", "/public/v1/users/livestreams", Params.NONE.andEach("user_id", batch)),
                Livestream.class));
  }

  /** Every stream, oldest first. */
  public Stream<Livestream> all() {
    return matching(List.of(), List.of());
  }

  /** Takes up to 25 categories and 25 BCP 47 language codes. An empty filter matches all. */
  public Stream<Livestream> matching(Collection<Long> categoryIds, Collection<String> languages) {
    Limits.range("the number of categories", categoryIds.size(), 0, MAX_FILTERS);
    Limits.range("the number of languages", languages.size(), 0, MAX_FILTERS);
    Params query =
        Params.of("limit", PAGE)
            .andEach("category_id", categoryIds)
            .andEach("language_code", languages);
    return rest.paged("/public/v2/livestreams", query, Livestream.class);
  }

  /** How many channels are live. */
  public long count() {
    return rest.one(rest.call("GET", "/public/v1/livestreams/stats"), Stats.class).totalCount();
  }

  /**
   * The first 1 to 100 streams in an order, which the newer listing cannot give.
   *
   * @param userIds up to 50, or none for everyone
   * @deprecated by Kick, in favour of {@link #matching} and {@link #ofUsers}
   */
  @Deprecated
  public List<Ranked> top(
      int limit,
      Order order,
      Collection<Long> userIds,
      @Nullable Long categoryId,
      @Nullable String language) {
    Limits.range("the number of users", userIds.size(), 0, 50);
    Params query =
        Params.of("limit", Limits.range("the limit", limit, 1, 100))
            .and("sort", order.name().toLowerCase(Locale.ROOT))
            .andEach("broadcaster_user_id", Limits.userIds(userIds))
            .and("category_id", categoryId)
            .and("language", language);
    return rest.list(rest.call("GET", "/public/v1/livestreams", query), Ranked.class);
  }

  /**
   * A running stream.
   *
   * @param viewerCount 0 when the streamer hides it
   */
  public record Livestream(
      String id,
      Broadcaster broadcasterUser,
      Address channel,
      @Nullable KickCategory category,
      String title,
      String languageCode,
      boolean hasMatureContent,
      @Nullable Instant startedAt,
      List<String> tags,
      String thumbnail,
      long viewerCount) {
    public Livestream {
      id = Wire.text(id);
      Wire.required(broadcasterUser, "broadcaster_user");
      channel = requireNonNullElse(channel, new Address(""));
      category = Wire.category(category);
      title = Wire.text(title);
      languageCode = Wire.text(languageCode);
      startedAt = Wire.time(startedAt);
      tags = Wire.list(tags);
      thumbnail = Wire.text(thumbnail);
    }
  }

  /** Who is streaming. */
  public record Broadcaster(long id, String username, String profilePicture) {
    public Broadcaster {
      username = Wire.text(username);
      profilePicture = Wire.text(profilePicture);
    }
  }

  /** Where a stream is watched. */
  public record Address(String slug) {
    public Address {
      slug = Wire.text(slug);
    }
  }

  /** What {@link #top} sorts by. */
  public enum Order {
    VIEWER_COUNT,
    STARTED_AT
  }

  /** A running stream as {@link #top} describes it. */
  public record Ranked(
      long broadcasterUserId,
      long channelId,
      String slug,
      String streamTitle,
      @Nullable KickCategory category,
      String language,
      boolean hasMatureContent,
      @Nullable Instant startedAt,
      List<String> customTags,
      String thumbnail,
      String profilePicture,
      long viewerCount) {
    public Ranked {
      slug = Wire.text(slug);
      streamTitle = Wire.text(streamTitle);
      category = Wire.category(category);
      language = Wire.text(language);
      startedAt = Wire.time(startedAt);
      customTags = Wire.list(customTags);
      thumbnail = Wire.text(thumbnail);
      profilePicture = Wire.text(profilePicture);
    }
  }

  private record Stats(long totalCount) {}
}
