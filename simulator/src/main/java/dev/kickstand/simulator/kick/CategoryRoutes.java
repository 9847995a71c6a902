package dev.kickstand.simulator.kick;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.Collections;
import java.util.List;

/** Finding categories, in the present way and the deprecated one. */
final class CategoryRoutes {
  private static final int SEARCH_PAGE = 100;

  private CategoryRoutes() {}

  static void addTo(Host api) {
    api.route("GET /public/v2/categories", TokenRequirement.ANY_TOKEN, CategoryRoutes::list);
    api.route("GET /public/v1/categories", TokenRequirement.ANY_TOKEN, CategoryRoutes::search);
    api.route("GET /public/v1/categories/{id}", TokenRequirement.ANY_TOKEN, CategoryRoutes::one);
  }

  private static WebResponse list(Exchange exchange) {
    List<String> names = words(exchange, "name");
    List<String> tags = words(exchange, "tag");
    List<Long> ids = exchange.numbers("id", 100);
    List<Categories.Entry> found =
        Categories.ALL.stream()
            .filter(each -> names.isEmpty() || names.stream().anyMatch(each::nameContains))
            .filter(each -> tags.isEmpty() || !Collections.disjoint(tags, each.tags()))
            .filter(each -> ids.isEmpty() || ids.contains(each.id()))
            .toList();
    return Slice.of(found, exchange, exchange.count("limit", 25, 1000)).answer();
  }

  private static WebResponse search(Exchange exchange) {
    String word = exchange.query().first("q").orElse("");
    Rejection.unless(!word.isEmpty(), "q is missing");
    long skipped = (exchange.count("page", 1, Integer.MAX_VALUE) - 1L) * SEARCH_PAGE;
    return Wire.ok(
        Categories.ALL.stream()
            .filter(each -> each.nameContains(word))
            .skip(skipped)
            .limit(SEARCH_PAGE)
            .map(each -> Categories.summary(each.id()))
            .toList());
  }

  private static WebResponse one(Exchange exchange) {
    Categories.Entry found =
        Categories.find(Exchange.number(exchange.pathId()))
            .orElseThrow(() -> new Rejection(404, ""));
    long viewers =
        exchange.state().accounts.values().stream()
            .filter(each -> each.categoryId == found.id())
            .mapToLong(LivestreamRoutes::viewers)
            .sum();
    return Wire.ok(
        JsonObject.of("id", found.id())
            .and("name", found.name())
            .and("thumbnail", found.thumbnail())
            .and("tags", found.tags())
            .and("viewer_count", viewers));
  }

  private static List<String> words(Exchange exchange, String name) {
    List<String> words = exchange.texts(name, 100);
    Rejection.unless(
        words.stream().allMatch(word -> word.matches(".{3,100}")),
        name + " must be 3 to 100 characters");
    return words;
  }
}
