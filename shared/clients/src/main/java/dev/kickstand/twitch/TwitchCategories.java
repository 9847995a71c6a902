package dev.kickstand.twitch;

import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Games and other categories. Any token will do. */
public final class TwitchCategories {
  private final Helix helix;

  TwitchCategories(Helix helix) {
    this.helix = helix;
  }

  public List<Category> byIds(Collection<String> ids) {
    return lookUp("id", ids);
  }

  /** Each name must match exactly. */
  public List<Category> byNames(Collection<String> names) {
    return lookUp("name", names);
  }

  public List<Category> byIgdbIds(Collection<String> ids) {
    return lookUp("igdb_id", ids);
  }

  /** The most watched first. */
  public Stream<Category> top() {
    return helix.paged("/games/top", Params.of("first", 100), Category.class);
  }

  public Stream<Category> search(String query) {
    return helix.paged(
        "/search/categories",
        Params.of("query", Limits.notBlank("the query", query)).and("first", 100),
        Category.class);
  }

  private List<Category> lookUp(String name, Collection<String> values) {
    return helix.lookUp("/games", Params.NONE, name, values, 100, Category.class);
  }

  /** A category. A search leaves the IGDB id empty. */
  public record Category(String id, String name, String boxArtUrl, String igdbId) {}
}
