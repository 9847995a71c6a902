package dev.kickstand.kick;

import static dev.kickstand.http.NotFound.unless404;

import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Games and topics. Takes any token.
 *
 * <p>Each filter takes one value, because Kick's specification and its server are reported to
 * disagree on how a list is written.
 */
public final class KickCategories {
  private static final String V1 = "/public/v1/categories";
  private static final int PAGE = 100;

  private final Rest rest;

  KickCategories(Rest rest) {
    this.rest = rest;
  }

  public Stream<KickCategory> all() {
    return list(Params.NONE);
  }

  /** Takes 3 to 100 characters. */
  public Stream<KickCategory> named(String name) {
    return list(Params.of("name", Limits.length("the name", name, 3, 100)));
  }

  /** Takes 3 to 100 characters. */
  public Stream<KickCategory> tagged(String tag) {
    return list(Params.of("tag", Limits.length("the tag", tag, 3, 100)));
  }

  public Optional<KickCategory> byId(long id) {
    return list(Params.of("id", Limits.positive("the category id", id))).findFirst();
  }

  /**
   * Searches by a word of any length.
   *
   * @deprecated by Kick, in favour of {@link #named}
   */
  @Deprecated
  public Stream<KickCategory> search(String query) {
    Params word = Params.of("q", Limits.notBlank("the query", query));
    return Page.stream(
        cursor -> {
          int page = cursor == null ? 1 : Integer.parseInt(cursor);
          List<KickCategory> found =
              rest.list(rest.call("GET", V1, word.and("page", page)), KickCategory.class);
          return new Page<>(found, found.size() < PAGE ? null : String.valueOf(page + 1));
        });
  }

  /**
   * A category with its number of viewers, which no other endpoint gives.
   *
   * @deprecated by Kick, in favour of {@link #byId}
   */
  @Deprecated
  public Optional<Audience> audience(long id) {
    Call call = rest.call("GET", V1 + "/" + Limits.positive("the category id", id));
    return unless404(
        () ->
            rest.send(call)
                .read(
                    json ->
                        new Audience(
                            Json.WIRE.read(Json.data(json), KickCategory.class),
                            json.at("/data/viewer_count").asLong())));
  }

  private Stream<KickCategory> list(Params filter) {
    return rest.paged("/public/v2/categories", filter.and("limit", PAGE), KickCategory.class);
  }

  /** How many are watching a category now. */
  public record Audience(KickCategory category, long viewerCount) {}
}
