package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Listing and settling redemptions. */
record RedemptionRoutes(Webhooks webhooks, Quirks quirks) {
  private static final String PATH = "/public/v1/channels/rewards/redemptions";
  private static final int PAGE = 25;

  void addTo(Host api) {
    api.route("GET " + PATH, RewardRoutes.READ, this::list);
    api.route(
        "POST " + PATH + "/accept", RewardRoutes.WRITE, exchange -> settle(exchange, "accepted"));
    api.route(
        "POST " + PATH + "/reject", RewardRoutes.WRITE, exchange -> settle(exchange, "rejected"));
  }

  private WebResponse list(Exchange exchange) {
    Slice<Account.Redemption> page =
        Slice.of(
            exchange.owner().redemptions.values().stream()
                .filter(filter(exchange.query()))
                .toList(),
            exchange,
            PAGE);
    Map<Account.Reward, List<Object>> groups =
        page.items().stream()
            .collect(
                Collectors.groupingBy(
                    Account.Redemption::reward,
                    LinkedHashMap::new,
                    Collectors.mapping(RedemptionRoutes::describe, Collectors.toList())));
    return page.answer(
        groups.entrySet().stream()
            .map(
                group ->
                    JsonObject.of("reward", describe(group.getKey(), exchange.owner()))
                        .and("redemptions", group.getValue()))
            .toList());
  }

  private static Predicate<Account.Redemption> filter(Params query) {
    List<String> ids = query.all("id");
    if (!ids.isEmpty()) {
      Rejection.unless(
          Collections.disjoint(query.names(), List.of("status", "reward_id")),
          "id takes no other filter");
      return each -> ids.contains(each.id());
    }
    String status = query.first("status").orElse("pending");
    Rejection.unless(
        List.of("pending", "accepted", "rejected").contains(status), "status is invalid");
    return each ->
        each.status().equals(status)
            && query.first("reward_id").map(each.reward().id()::equals).orElse(true);
  }

  private WebResponse settle(Exchange exchange, String outcome) {
    List<String> ids = exchange.body().items("ids", 1, 25).stream().map(JsonNode::asText).toList();
    Rejection.unless(Set.copyOf(ids).size() == ids.size(), "ids must be distinct");
    Account channel = exchange.owner();
    List<Object> failures = new ArrayList<>();
    for (String id : ids) {
      Account.Redemption redemption = channel.redemptions.get(id);
      if (redemption == null) {
        failures.add(Map.of("id", id, "reason", "NOT_FOUND"));
      } else if (quirks.rewardsOfAnotherApp) {
        failures.add(Map.of("id", id, "reason", "NOT_OWNED"));
      } else if (!redemption.status().equals("pending")) {
        failures.add(Map.of("id", id, "reason", "NOT_PENDING"));
      } else {
        Account.Redemption settled = redemption.settled(outcome);
        channel.redemptions.put(id, settled);
        webhooks.publishLater(
            new Payloads(channel)
                .redemption(settled, exchange.state().account(settled.redeemerId())));
      }
    }
    return Wire.ok(failures);
  }

  private Object describe(Account.Reward reward, Account channel) {
    if (!channel.rewards.containsKey(reward.id())) {
      return JsonObject.of("id", reward.id()).and("title", reward.title()).and("is_deleted", true);
    }
    return Payloads.summary(reward).and("can_manage", !quirks.rewardsOfAnotherApp);
  }

  private static Object describe(Account.Redemption redemption) {
    return JsonObject.of("id", redemption.id())
        .and("status", redemption.status())
        .and("user_input", redemption.input())
        .and("redeemed_at", redemption.redeemedAt())
        .and("redeemer", Map.of("user_id", redemption.redeemerId()));
  }
}
