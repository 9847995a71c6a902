package dev.kickstand.simulator.twitch;

import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Channel-point rewards and their redemptions. The app can change only what it made. */
record RewardRoutes(EventSub eventSub) {
  private static final String PATH = "/channel_points/custom_rewards";
  private static final String MANAGE = "channel:manage:redemptions";
  private static final String READ = "channel:read:redemptions";

  /** Each limit's name in an answer, and the name of its value. */
  private static final Map<String, String> LIMITS =
      Map.of(
          "max_per_stream",
          "max_per_stream",
          "max_per_user_per_stream",
          "max_per_user_per_stream",
          "global_cooldown",
          "global_cooldown_seconds");

  void addTo(Host host) {
    host.route("GET", PATH, RewardRoutes::list);
    host.route("POST", PATH, RewardRoutes::create);
    host.route("PATCH", PATH, exchange -> save(exchange, own(exchange, "id", MANAGE).deepCopy()));
    host.route(
        "DELETE",
        PATH,
        exchange -> {
          String id = own(exchange, "id", MANAGE).path("id").asText();
          exchange.channel().rewards.remove(id);
          return Wire.noContent();
        });
    host.route("GET", PATH + "/redemptions", RewardRoutes::redemptions);
    host.route("PATCH", PATH + "/redemptions", this::setStatus);
  }

  static ObjectNode reward(Account channel, String title, long cost) {
    ObjectNode reward =
        Wire.titled(channel, title)
            .and("prompt", "")
            .and("cost", cost)
            .and("image", null)
            .and(
                "default_image",
                JsonObject.of("url_1x", "1.png").and("url_2x", "2.png").and("url_4x", "4.png"))
            .and("background_color", "#9147FF")
            .and("is_enabled", true)
            .and("is_paused", false)
            .and("is_in_stock", true)
            .and("is_user_input_required", false)
            .and("should_redemptions_skip_request_queue", false)
            .and("redemptions_redeemed_current_stream", null)
            .and("cooldown_expires_at", null);
    LIMITS.forEach(
        (limit, value) ->
            reward.set(limit + "_setting", JsonObject.of("is_enabled", false).and(value, 0)));
    return reward;
  }

  private static WebResponse list(Exchange exchange) {
    Account channel = exchange.ownChannel(READ, MANAGE);
    boolean all = !exchange.optional("only_manageable_rewards").orElse("").equals("true");
    return Wire.list(
        exchange.chosen(channel.rewards, 50).stream()
            .filter(each -> all || channel.rewardsOfApp.contains(each.path("id").asText()))
            .toList());
  }

  private static WebResponse create(Exchange exchange) {
    Account channel = exchange.ownChannel(MANAGE);
    Rejection.unless(channel.rewards.size() < 50, "CREATE_CUSTOM_REWARD_TOO_MANY_REWARDS");
    return save(
        exchange,
        reward(channel, exchange.body().text("title", 1, 45), exchange.body().positive("cost")));
  }

  private static WebResponse save(Exchange exchange, ObjectNode reward) {
    Account channel = exchange.channel();
    Body body = exchange.body();
    String id = reward.path("id").asText();
    reward.setAll(
        body.json()
            .<ObjectNode>deepCopy()
            .retain(
                "title",
                "cost",
                "prompt",
                "background_color",
                "is_enabled",
                "is_paused",
                "is_user_input_required",
                "should_redemptions_skip_request_queue"));
    LIMITS.forEach(
        (limit, value) -> {
          String toggle = "is_" + limit + "_enabled";
          if (body.has(toggle)) {
            boolean on = body.json().path(toggle).asBoolean();
            reward.set(
                limit + "_setting",
                JsonObject.of("is_enabled", on).and(value, on ? body.positive(value) : 0));
          }
        });
    Rejection.unless(
        channel.rewards.values().stream()
            .noneMatch(
                other ->
                    other.path("title").equals(reward.path("title"))
                        && !other.path("id").asText().equals(id)),
        "CUSTOM_REWARD_DUPLICATE_REWARD");
    channel.rewards.put(id, reward);
    channel.rewardsOfApp.add(id);
    return Wire.one(reward);
  }

  private static WebResponse redemptions(Exchange exchange) {
    Optional<String> status = exchange.optional("status");
    Rejection.unless(
        status.isPresent() || !exchange.values("id", 50).isEmpty(),
        "status is required without an id");
    List<ObjectNode> found =
        ofReward(exchange, READ, MANAGE)
            .filter(each -> status.map(each.path("status").asText()::equals).orElse(true))
            .collect(toCollection(ArrayList::new));
    if (exchange.optional("sort").orElse("OLDEST").equals("NEWEST")) {
      Collections.reverse(found);
    }
    return Wire.json(200, exchange.page(found, 50));
  }

  private WebResponse setStatus(Exchange exchange) {
    String status = exchange.body().text("status", 1, 20);
    Rejection.unless(
        status.matches("FULFILLED|CANCELED") && !exchange.values("id", 50).isEmpty(),
        "an id and a final status are required");
    List<ObjectNode> waiting =
        ofReward(exchange, MANAGE)
            .filter(each -> each.path("status").asText().equals("UNFULFILLED"))
            .toList();
    Rejection.unless(!waiting.isEmpty(), 404, "no unfulfilled redemption has these ids");
    waiting.forEach(
        each ->
            eventSub.publishLater(
                new Payloads(exchange.channel())
                    .of(EventKind.FULFILL, each.put("status", status))));
    return Wire.list(waiting);
  }

  private static Stream<ObjectNode> ofReward(Exchange exchange, String... anyScope) {
    JsonNode rewardId = own(exchange, "reward_id", anyScope).path("id");
    return exchange.chosen(exchange.channel().redemptions, 50).stream()
        .filter(each -> each.at("/reward/id").equals(rewardId));
  }

  private static ObjectNode own(Exchange exchange, String parameter, String... anyScope) {
    Account channel = exchange.ownChannel(anyScope);
    String id = exchange.required(parameter);
    ObjectNode reward =
        Rejection.unlessFound(channel.rewards.get(id), 404, "the reward was not found");
    Rejection.unless(
        channel.rewardsOfApp.contains(id), 403, "the reward was made by another client");
    return reward;
  }
}
