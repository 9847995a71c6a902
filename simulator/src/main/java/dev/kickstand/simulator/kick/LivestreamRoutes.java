package dev.kickstand.simulator.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Who is live. Every simulated stream is in English. */
final class LivestreamRoutes {
  private static final Comparator<Account> OLDEST_FIRST =
      Comparator.comparing(each -> requireNonNullElse(each.startedAt, Instant.EPOCH));

  private LivestreamRoutes() {}

  static void addTo(Host api) {
    api.route(
        "GET /public/v1/users/livestreams", TokenRequirement.ANY_TOKEN, LivestreamRoutes::ofUsers);
    api.route("GET /public/v2/livestreams", TokenRequirement.ANY_TOKEN, LivestreamRoutes::list);
    api.route("GET /public/v1/livestreams", TokenRequirement.ANY_TOKEN, LivestreamRoutes::ranked);
    api.route(
        "GET /public/v1/livestreams/stats",
        TokenRequirement.ANY_TOKEN,
        exchange ->
            Wire.ok(
                Map.of("total_count", live(exchange, List.of(), List.of(), List.of()).count())));
  }

  /** Made up, and different from channel to channel. */
  static long viewers(Account channel) {
    return channel.live ? 41 + channel.id % 1000 : 0;
  }

  private static WebResponse ofUsers(Exchange exchange) {
    List<Long> ids = exchange.numbers("user_id", 100);
    Rejection.unless(!ids.isEmpty(), "user_id is missing");
    return Wire.ok(
        live(exchange, ids, List.of(), List.of()).map(LivestreamRoutes::describe).toList());
  }

  private static WebResponse list(Exchange exchange) {
    List<Object> streams =
        live(
                exchange,
                List.of(),
                exchange.numbers("category_id", 25),
                exchange.texts("language_code", 25))
            .sorted(OLDEST_FIRST)
            .map(LivestreamRoutes::describe)
            .toList();
    return Slice.of(streams, exchange, exchange.count("limit", 100, 1000)).answer();
  }

  private static WebResponse ranked(Exchange exchange) {
    Comparator<Account> order =
        switch (exchange.query().first("sort").orElse("viewer_count")) {
          case "viewer_count" -> Comparator.comparingLong(LivestreamRoutes::viewers);
          case "started_at" -> OLDEST_FIRST;
          default -> throw new Rejection(400, "sort is invalid");
        };
    return Wire.ok(
        live(
                exchange,
                exchange.numbers("broadcaster_user_id", 50),
                exchange.numbers("category_id", 1),
                exchange.texts("language", 1))
            .sorted(order.reversed())
            .limit(exchange.count("limit", 25, 100))
            .map(LivestreamRoutes::describeRanked)
            .toList());
  }

  private static Stream<Account> live(
      Exchange exchange, List<Long> users, List<Long> categories, List<String> languages) {
    return exchange.state().accounts.values().stream()
        .filter(
            each ->
                each.live
                    && passes(users, each.id)
                    && passes(categories, each.categoryId)
                    && passes(languages, "en"));
  }

  private static <T> boolean passes(List<T> filter, T value) {
    return filter.isEmpty() || filter.contains(value);
  }

  private static Object describe(Account channel) {
    return JsonObject.of(
            "id", UUID.nameUUIDFromBytes((channel.id + " " + channel.startedAt).getBytes(UTF_8)))
        .and(
            "broadcaster_user",
            JsonObject.of("id", channel.id)
                .and("username", channel.username)
                .and("profile_picture", ""))
        .and("channel", Map.of("slug", channel.slug))
        .and("category", Categories.summary(channel.categoryId))
        .and("title", channel.title)
        .and("language_code", "en")
        .and("has_mature_content", false)
        .and("started_at", channel.startedAt)
        .and("tags", channel.tags)
        .and("thumbnail", "")
        .and("viewer_count", viewers(channel));
  }

  private static Object describeRanked(Account channel) {
    return JsonObject.of("broadcaster_user_id", channel.id)
        .and("channel_id", channel.id + 5000)
        .and("slug", channel.slug)
        .and("stream_title", channel.title)
        .and("category", Categories.summary(channel.categoryId))
        .and("language", "en")
        .and("has_mature_content", false)
        .and("started_at", channel.startedAt)
        .and("custom_tags", channel.tags)
        .and("thumbnail", "")
        .and("profile_picture", "")
        .and("viewer_count", viewers(channel));
  }
}
