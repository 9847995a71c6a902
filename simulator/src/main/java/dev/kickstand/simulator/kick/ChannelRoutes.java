package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.List;
import java.util.stream.Stream;

/** Users and their channels. */
record ChannelRoutes(Webhooks webhooks, Quirks quirks) {
  private static final String NO_TIME = "0001-01-01T00:00:00Z";

  void addTo(Host api) {
    api.route(
        "GET /public/v1/users", TokenRequirement.appOrUser("user:read"), ChannelRoutes::users);
    api.route(
        "GET /public/v1/channels", TokenRequirement.appOrUser("channel:read"), this::channels);
    api.route("PATCH /public/v1/channels", TokenRequirement.user("channel:write"), this::update);
  }

  private static WebResponse users(Exchange exchange) {
    return Wire.ok(
        byIdOrOwn(exchange, "id").stream()
            .map(
                each ->
                    JsonObject.of("user_id", each.id)
                        .and("name", each.username)
                        .and("email", exchange.token().userId() == each.id ? each.email() : "")
                        .and("profile_picture", ""))
            .toList());
  }

  private WebResponse channels(Exchange exchange) {
    List<String> slugs = exchange.texts("slug", 50);
    Rejection.unless(
        slugs.isEmpty() || exchange.query().all("broadcaster_user_id").isEmpty(),
        "slug and broadcaster_user_id cannot be mixed");
    List<Account> found =
        slugs.isEmpty()
            ? byIdOrOwn(exchange, "broadcaster_user_id")
            : bySlug(exchange.state(), slugs);
    return Wire.ok(found.stream().map(each -> describe(each, exchange.token())).toList());
  }

  private WebResponse update(Exchange exchange) {
    Account channel = exchange.owner();
    Body body = exchange.body();
    Rejection.unless(
        Stream.of("stream_title", "category_id", "custom_tags").anyMatch(body::has),
        "nothing to change");
    String title =
        body.has("stream_title") ? body.text("stream_title", 1, Integer.MAX_VALUE) : channel.title;
    long category = body.has("category_id") ? body.positive("category_id") : channel.categoryId;
    Rejection.unless(Categories.find(category).isPresent(), "Category not found");
    if (body.has("custom_tags")) {
      channel.tags = body.items("custom_tags", 0, 10).stream().map(JsonNode::asText).toList();
    }
    channel.title = title;
    channel.categoryId = category;
    webhooks.publishLater(new Payloads(channel).metadata(title));
    return Wire.noContent();
  }

  private List<Account> bySlug(KickState state, List<String> slugs) {
    Rejection.unless(slugs.stream().allMatch(slug -> slug.length() <= 25), "slug is too long");
    List<Account> found = slugs.stream().flatMap(slug -> state.withSlug(slug).stream()).toList();
    Rejection.unless(found.size() == slugs.size() || !quirks.unknownSlugIs400, "Invalid request");
    return found;
  }

  private static List<Account> byIdOrOwn(Exchange exchange, String parameter) {
    List<Long> ids = exchange.numbers(parameter, 50);
    return ids.isEmpty()
        ? List.of(exchange.owner())
        : ids.stream().flatMap(id -> exchange.state().find(id).stream()).toList();
  }

  private Object describe(Account channel, Token token) {
    boolean blank = quirks.blankWhileOffline && !channel.live;
    boolean seesKey = token.userId() == channel.id && token.scopes().contains("streamkey:read");
    Object stream =
        JsonObject.of("is_live", channel.live)
            .and("is_mature", false)
            .and("language", "en")
            .and("start_time", channel.live ? channel.startedAt : NO_TIME)
            .and("viewer_count", LivestreamRoutes.viewers(channel))
            .and("thumbnail", "")
            .and("custom_tags", blank || channel.tags.isEmpty() ? null : channel.tags)
            .and("url", seesKey ? "rtmps://ingest.example.test/" + channel.id : "")
            .and("key", seesKey ? channel.streamKey() : "");
    return JsonObject.of("broadcaster_user_id", channel.id)
        .and("slug", channel.slug)
        .and("channel_description", "")
        .and("banner_picture", "")
        .and("stream_title", blank ? "" : channel.title)
        .and("category", Categories.summary(blank ? 0 : channel.categoryId))
        .and("stream", stream)
        .and("active_subscribers_count", 12)
        .and("active_gifted_subscribers_count", 3)
        .and("canceled_subscribers_count", 1);
  }
}
