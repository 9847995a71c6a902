package dev.kickstand.twitch;

import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a listing, from {@link TwitchClient#page}. Immutable. Listings change while they are
 * read, so going back may show other items than before.
 *
 * @see <a href="https://dev.twitch.tv/docs/api/guide/#pagination">Twitch's guide</a>
 */
public final class TwitchPage<T> {
  private static final String FORWARD = "after";
  private static final String BACKWARD = "before";

  private final Function<Params, Page<T>> fetch;
  private final Params query;
  private final @Nullable Params cameFrom;
  private final Page<T> page;

  TwitchPage(Function<Params, Page<T>> fetch, Params query, @Nullable Params cameFrom) {
    this.fetch = fetch;
    this.query = query;
    this.cameFrom = cameFrom;
    this.page = fetch.apply(query);
  }

  public List<T> items() {
    return page.items();
  }

  /** For a later request's {@code after} or {@code before}. Absent where the listing has ended. */
  public Optional<String> cursor() {
    return Optional.ofNullable(page.cursor()).filter(cursor -> !cursor.isEmpty());
  }

  /** Fetches the page after this one, if there is one. */
  public Optional<TwitchPage<T>> next() {
    return adjacent(FORWARD, BACKWARD);
  }

  /** Fetches the page before this one, if there is one. The endpoint must take {@code before}. */
  public Optional<TwitchPage<T>> previous() {
    return has(FORWARD) || has(BACKWARD) ? adjacent(BACKWARD, FORWARD) : Optional.empty();
  }

  /** The page at either end has no cursor, so the way back from it is the request before it. */
  private Optional<TwitchPage<T>> adjacent(String direction, String opposite) {
    return cursor()
        .map(cursor -> query.without(FORWARD).without(BACKWARD).and(direction, cursor))
        .or(() -> Optional.ofNullable(has(opposite) ? cameFrom : null))
        .map(other -> new TwitchPage<>(fetch, other, query))
        .filter(other -> !other.items().isEmpty() || other.cursor().isPresent());
  }

  private boolean has(String direction) {
    return query.first(direction).isPresent();
  }
}
