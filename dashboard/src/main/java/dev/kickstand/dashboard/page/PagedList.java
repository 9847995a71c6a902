package dev.kickstand.dashboard.page;

import dev.kickstand.http.Params;
import dev.kickstand.web.WebRequest;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One page of a list that may be long, after a search.
 *
 * @param total how many there are, whatever was searched for
 */
public record PagedList<T>(
    List<T> items, String search, int number, int pages, int matches, int total) {
  /** Takes the search and the page from the query's {@code q} and {@code page}. */
  public static <T> PagedList<T> of(
      List<T> all, int size, WebRequest request, Function<T, String> text) {
    String search = request.queryText("q");
    String wanted = search.toLowerCase(Locale.ROOT);
    List<T> found =
        wanted.isEmpty()
            ? all
            : all.stream()
                .filter(each -> text.apply(each).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    int pages = Math.max(1, (found.size() + size - 1) / size);
    String asked = request.queryText("page");
    int number = asked.matches("[1-9]\\d{0,5}") ? Math.min(Integer.parseInt(asked), pages) : 1;
    List<T> shown = found.subList((number - 1) * size, Math.min(found.size(), number * size));
    return new PagedList<>(shown, search, number, pages, found.size(), all.size());
  }

  public <R> PagedList<R> map(Function<T, R> change) {
    return new PagedList<>(
        items.stream().map(change).toList(), search, number, pages, matches, total);
  }

  /** The query that shows this page again. */
  public Params here() {
    return at(number);
  }

  public Params at(int page) {
    return Params.of("q", search.isEmpty() ? null : search).and("page", page == 1 ? null : page);
  }

  /** The search and page of a request, to return to after an action. */
  public static Params placeOf(WebRequest request) {
    return Params.of("q", request.query().first("q").orElse(null))
        .and("page", request.query().first("page").orElse(null));
  }
}
