package dev.kickstand.simulator.twitch;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A few categories, and the routes that find them. */
final class Categories {
  static final String DEFAULT = "509658";

  private static final Map<String, String> NAMES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(DEFAULT, "Just Chatting"),
              Map.entry("27471", "Minecraft"),
              Map.entry("27472", "Minecraft Dungeons"),
              Map.entry("33214", "Fortnite"),
              Map.entry("743", "Chess"),
              Map.entry("26936", "Music")));

  private Categories() {}

  static void addTo(Host host) {
    host.route("GET", "/games", Categories::lookUp);
    host.route(
        "GET", "/games/top", exchange -> Wire.json(200, exchange.page(matching(id -> true), 100)));
    host.route(
        "GET",
        "/search/categories",
        exchange -> {
          String query = exchange.required("query").toLowerCase(Locale.ROOT);
          return Wire.json(
              200,
              exchange.page(
                  matching(id -> name(id).toLowerCase(Locale.ROOT).contains(query)), 100));
        });
  }

  /** Empty for no category. */
  static String name(String id) {
    return NAMES.getOrDefault(id, "");
  }

  static String checked(String id) {
    Rejection.unless(NAMES.containsKey(id), "the category does not exist");
    return id;
  }

  private static WebResponse lookUp(Exchange exchange) {
    List<String> ids = exchange.values("id", 100);
    List<String> names = exchange.values("name", 100);
    List<String> igdbIds = exchange.values("igdb_id", 100);
    Rejection.unless(
        ids.size() + names.size() + igdbIds.size() > 0, "an id, name or igdb_id is required");
    return Wire.list(
        matching(id -> ids.contains(id) || names.contains(name(id)) || igdbIds.contains("9" + id)));
  }

  private static List<JsonObject> matching(Predicate<String> ids) {
    return NAMES.keySet().stream()
        .filter(ids)
        .map(
            id ->
                JsonObject.of("id", id)
                    .and("name", name(id))
                    .and("box_art_url", "")
                    .and("igdb_id", "9" + id))
        .toList();
  }
}
