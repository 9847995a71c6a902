package dev.kickstand.kick;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.api.ApiException;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Channels. Reading takes an app token, or a user's with {@code channel:read}. Changes go to the
 * channel of the token's owner, and need {@code channel:write}.
 */
public final class KickChannels {
  private static final String PATH = "/public/v1/channels";
  private static final int ID_BATCH = 50;

  /** Kick allows 50, but has answered that many with other channels' data. */
  private static final int SLUG_BATCH = 20;

  private static final int MAX_SLUG = 25;
  private static final int MAX_TAGS = 10;

  private final Rest rest;

  KickChannels(Rest rest) {
    this.rest = rest;
  }

  /** The channel of the user token's owner. */
  public Details mine() {
    return rest.own(PATH, Details.class);
  }

  public Optional<Details> byId(long userId) {
    return byIds(List.of(userId)).stream()
        .filter(channel -> channel.broadcasterUserId() == userId)
        .findFirst();
  }

  /** Takes any number of owners' user ids, and leaves out the unknown ones. */
  public List<Details> byIds(Collection<Long> userIds) {
    return Rest.inBatches(
        Limits.userIds(userIds), ID_BATCH, batch -> get("broadcaster_user_id", batch));
  }

  /** The slug is the name in the channel's address. It can have '-' where the username has '_'. */
  public Optional<Details> bySlug(String slug) {
    return bySlugs(List.of(slug)).stream().findFirst();
  }

  /** Takes any number of slugs, and leaves out the unknown ones. */
  public List<Details> bySlugs(Collection<String> slugs) {
    List<String> checked =
        slugs.stream()
            .map(slug -> Limits.length("a slug", slug, 1, MAX_SLUG).toLowerCase(Locale.ROOT))
            .toList();
    return Rest.inBatches(checked, SLUG_BATCH, this::known);
  }

  public void setTitle(String title) {
    update(title, null, null);
  }

  public void setCategory(long categoryId) {
    update(null, categoryId, null);
  }

  /** Replaces the stream's tags with up to 10 others. */
  public void setTags(List<String> tags) {
    update(null, null, tags);
  }

  /** Changes several things in one call. What is null stays as it is. */
  public void update(
      @Nullable String title, @Nullable Long categoryId, @Nullable List<String> tags) {
    Map<String, Object> changes = new LinkedHashMap<>();
    if (title != null) {
      changes.put("stream_title", Limits.notBlank("the title", title));
    }
    if (categoryId != null) {
      changes.put("category_id", Limits.positive("the category id", categoryId));
    }
    if (tags != null) {
      Limits.range("the number of tags", tags.size(), 0, MAX_TAGS);
      changes.put("custom_tags", tags);
    }
    Limits.positive("the number of changes", changes.size());
    rest.send(rest.call("PATCH", PATH).json(changes));
  }

  /** One unknown slug can fail the whole request with a 400, so each is then asked for alone. */
  private List<Details> known(List<String> slugs) {
    try {
      return get("slug", slugs).stream()
          .filter(channel -> slugs.contains(channel.slug().toLowerCase(Locale.ROOT)))
          .toList();
    } catch (ApiException.Refused e) {
      if (!meansUnknownSlug(e)) {
        throw e;
      }
      return slugs.size() == 1 ? List.of() : Rest.inBatches(slugs, 1, this::known);
    }
  }

  /** Kick has also reported troubles of its own as a 400, and those say nothing about a slug. */
  private static boolean meansUnknownSlug(ApiException refusal) {
    String words = refusal.reason().toLowerCase(Locale.ROOT);
    return refusal.status() == 400
        && (words.equals("bad request")
            || words.contains("invalid request")
            || words.contains("not found"));
  }

  private List<Details> get(String key, List<?> values) {
    return rest.list(rest.call("GET", PATH, Params.NONE.andEach(key, values)), Details.class);
  }

  /** A channel. */
  public record Details(
      long broadcasterUserId,
      String slug,
      String channelDescription,
      String bannerPicture,
      String streamTitle,
      @Nullable KickCategory category,
      long activeSubscribersCount,
      long activeGiftedSubscribersCount,
      long canceledSubscribersCount,
      Broadcast stream) {
    public Details {
      Limits.positive("broadcaster_user_id", broadcasterUserId);
      slug = Wire.text(slug);
      channelDescription = Wire.text(channelDescription);
      bannerPicture = Wire.text(bannerPicture);
      streamTitle = Wire.text(streamTitle);
      category = Wire.category(category);
      stream = requireNonNullElse(stream, Broadcast.OFFLINE);
    }
  }

  /**
   * A channel's stream.
   *
   * @param url the ingest address; like the key it needs {@code streamkey:read}, and is never part
   *     of {@code toString}
   */
  public record Broadcast(
      boolean isLive,
      boolean isMature,
      String language,
      @Nullable Instant startTime,
      long viewerCount,
      String thumbnail,
      List<String> customTags,
      String url,
      String key) {
    private static final Broadcast OFFLINE =
        new Broadcast(false, false, "", null, 0, "", List.of(), "", "");

    public Broadcast {
      language = Wire.text(language);
      startTime = Wire.time(startTime);
      thumbnail = Wire.text(thumbnail);
      customTags = Wire.list(customTags);
      url = Wire.text(url);
      key = Wire.text(key);
    }

    @Override
    public String toString() {
      return "Broadcast[isLive="
          + isLive
          + ", startTime="
          + startTime
          + ", viewerCount="
          + viewerCount
          + "]";
    }
  }
}
