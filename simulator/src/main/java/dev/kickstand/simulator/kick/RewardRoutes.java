package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.Rejection;
import java.time.Clock;
import java.util.Map;

/** A channel's rewards. */
record RewardRoutes(Quirks quirks, Clock clock) {
  static final TokenRequirement READ =
      TokenRequirement.user("channel:rewards:read", "channel:rewards:write");
  static final TokenRequirement WRITE = TokenRequirement.user("channel:rewards:write");

  private static final String PATH = "/public/v1/channels/rewards";
  private static final int MOST = 50;

  void addTo(Host api) {
    api.route("GET " + PATH, READ, exchange -> Wire.ok(exchange.owner().rewards.values()));
    api.route("POST " + PATH, WRITE, this::create);
    api.route("PATCH " + PATH + "/{id}", WRITE, exchange -> save(exchange, ours(exchange)));
    api.route("DELETE " + PATH + "/{id}", WRITE, this::delete);
  }

  private WebResponse create(Exchange exchange) {
    Body body = exchange.body();
    Rejection.unless(
        exchange.owner().rewards.size() < MOST, "the channel has its " + MOST + " rewards");
    return save(
        exchange,
        Account.Reward.withDefaults(
            Ulids.at(clock.instant()), body.text("title", 1, 50), body.positive("cost")));
  }

  private WebResponse delete(Exchange exchange) {
    exchange.owner().rewards.remove(ours(exchange).id());
    return Wire.noContent();
  }

  private Account.Reward ours(Exchange exchange) {
    Account.Reward reward =
        Rejection.unlessFound(exchange.owner().rewards.get(exchange.pathId()), 404, "");
    Rejection.unless(!quirks.rewardsOfAnotherApp, 403, "");
    return reward;
  }

  /** Lays the request's fields over a reward, and checks the result. */
  private static WebResponse save(Exchange exchange, Account.Reward base) {
    JsonNode changes = exchange.body().json();
    Rejection.unless(!changes.isEmpty(), "nothing to change");
    ObjectNode merged = (ObjectNode) Json.WIRE.toTree(base);
    for (Map.Entry<String, JsonNode> change : changes.properties()) {
      String name = change.getKey();
      Rejection.unless(
          !name.equals("id") && merged.path(name).getNodeType() == change.getValue().getNodeType(),
          name + " is invalid");
      merged.set(name, change.getValue());
    }
    Body result = new Body(merged);
    result.text("title", 1, 50);
    result.text("description", 0, 200);
    result.positive("cost");
    Account.Reward reward = Json.WIRE.read(merged, Account.Reward.class);
    Rejection.unless(
        reward.backgroundColor().matches("#(\\p{XDigit}{3}){1,2}"), "background_color is invalid");
    exchange.owner().rewards.put(reward.id(), reward);
    return Wire.ok(reward);
  }
}
