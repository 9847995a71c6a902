package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Users, their channels and followers, and who is live. */
record ChannelRoutes(EventSub eventSub, Quirks quirks) {
  void addTo(Host host) {
    host.route("GET", "/users", ChannelRoutes::users);
    host.route("GET", "/channels", ChannelRoutes::channels);
    host.route("PATCH", "/channels", this::update);
    host.route("GET", "/channels/followers", ChannelRoutes::followers);
    host.route("GET", "/subscriptions", ChannelRoutes::subscriptions);
    host.route("GET", "/chat/emotes", ChannelRoutes::emotes);
    host.route("GET", "/streams", this::streams);
  }

  private static WebResponse users(Exchange exchange) {
    List<String> ids = exchange.values("id", 100);
    List<String> logins = exchange.values("login", 100 - ids.size());
    Rejection.unless(
        logins.stream().allMatch(login -> login.matches("\\w{1,25}")),
        "Invalid username(s), email(s), or ID(s). Bad Identifiers.");
    boolean own = ids.isEmpty() && logins.isEmpty();
    Rejection.unless(!own || !exchange.byApp(), "an id or login is required with an app token");
    Stream<Account> found =
        own
            ? Stream.of(exchange.user())
            : Stream.concat(
                    ids.stream().map(exchange.state()::find),
                    logins.stream().map(exchange.state()::withLogin))
                .flatMap(Optional::stream);
    return Wire.list(
        found
            .map(
                account ->
                    JsonObject.of("id", account.id)
                        .and("login", account.login)
                        .and("display_name", account.name)
                        .and("type", "")
                        .and("broadcaster_type", "affiliate")
                        .and("description", "")
                        .and("profile_image_url", "")
                        .and("offline_image_url", "")
                        .and("view_count", 0)
                        .and("created_at", "2020-01-01T00:00:00Z"))
            .toList());
  }

  private static WebResponse channels(Exchange exchange) {
    List<String> ids = exchange.values("broadcaster_id", 100);
    Rejection.unless(!ids.isEmpty(), "broadcaster_id is required");
    return Wire.list(
        ids.stream()
            .flatMap(id -> exchange.state().find(id).stream())
            .map(
                account ->
                    JsonObject.of("broadcaster", account.user())
                        .and("game_id", account.categoryId)
                        .and("game_name", Categories.name(account.categoryId))
                        .and("title", account.title)
                        .and("content_classification_labels", account.labels)
                        .<ObjectNode>setAll(account.details))
            .toList());
  }

  private WebResponse update(Exchange exchange) {
    Account channel = exchange.ownChannel("channel:manage:broadcast");
    Body body = exchange.body();
    Rejection.unless(!body.json().isEmpty(), "at least one field is required");
    String title = body.has("title") ? body.text("title", 1, 140) : channel.title;
    String category = body.has("game_id") ? body.text("game_id", 0, 64) : channel.categoryId;
    Rejection.unless(
        !body.has("tags")
            || body.items("tags", 0, 10).stream()
                .allMatch(tag -> tag.asText().matches("[\\p{L}\\p{M}\\p{N}]{1,25}")),
        "tags is invalid");
    channel.categoryId = category.matches("0?") ? "" : Categories.checked(category);
    channel.title = title;
    channel.details.setAll(
        body.json()
            .<ObjectNode>deepCopy()
            .retain("broadcaster_language", "delay", "tags", "is_branded_content"));
    for (JsonNode label : body.json().path("content_classification_labels")) {
      if (label.path("is_enabled").asBoolean()) {
        channel.labels.add(label.path("id").asText());
      } else {
        channel.labels.remove(label.path("id").asText());
      }
    }
    eventSub.publishLater(new Payloads(channel).update(title));
    return Wire.noContent();
  }

  /** Without the scope or the rank there is no error, only nobody in the list. */
  private static WebResponse followers(Exchange exchange) {
    Account channel = exchange.channel();
    boolean allowed =
        channel.moderatedBy(exchange.user().id)
            && exchange.token().scopes().contains("moderator:read:followers");
    List<JsonObject> followers =
        channel.followers.entrySet().stream()
            .filter(
                each ->
                    allowed && exchange.optional("user_id").map(each.getKey()::equals).orElse(true))
            .sorted(Map.Entry.<String, Instant>comparingByValue().reversed())
            .map(
                each ->
                    JsonObject.of("user", exchange.state().account(each.getKey()).user())
                        .and("followed_at", each.getValue()))
            .toList();
    return Wire.json(200, exchange.page(followers, 100).put("total", channel.followers.size()));
  }

  /** The counts of a channel with a dozen subscribers, none of whom is listed. */
  private static WebResponse subscriptions(Exchange exchange) {
    exchange.ownChannel("channel:read:subscriptions");
    return Wire.json(200, exchange.page(List.of(), 100).put("total", 12).put("points", 17));
  }

  private static WebResponse emotes(Exchange exchange) {
    String login = exchange.channel().login;
    return Wire.list(
        Stream.of("Hi", "Hype")
            .map(
                name ->
                    JsonObject.of("id", login + name)
                        .and("name", login + name)
                        .and("emote_type", "subscriptions"))
            .toList());
  }

  private WebResponse streams(Exchange exchange) {
    List<String> ids = exchange.values("user_id", 100);
    List<String> logins = exchange.values("user_login", 100);
    List<String> games = exchange.values("game_id", 10);
    List<String> languages = exchange.values("language", 100);
    List<JsonObject> live =
        exchange.state().accounts.values().stream()
            .filter(each -> each.liveSince != null && !quirks.streamsLag)
            .filter(
                each ->
                    (ids.isEmpty() && logins.isEmpty())
                        || ids.contains(each.id)
                        || logins.contains(each.login))
            .filter(each -> games.isEmpty() || games.contains(each.categoryId))
            .map(
                each ->
                    JsonObject.of("id", each.streamId)
                        .and("user", each.user())
                        .and("game_id", each.categoryId)
                        .and("game_name", Categories.name(each.categoryId))
                        .and("type", "live")
                        .and("title", each.title)
                        .and("viewer_count", 1)
                        .and("started_at", each.liveSince)
                        .and("language", each.details.path("broadcaster_language"))
                        .and("thumbnail_url", "")
                        .and("tags", each.details.path("tags")))
            .filter(
                each -> languages.isEmpty() || languages.contains(each.path("language").asText()))
            .toList();
    return Wire.json(200, exchange.page(live, 100));
  }
}
