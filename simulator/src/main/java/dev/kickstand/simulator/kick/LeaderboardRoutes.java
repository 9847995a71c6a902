package dev.kickstand.simulator.kick;

import dev.kickstand.simulator.JsonObject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Who gave a channel the most KICKs. */
record LeaderboardRoutes(Clock clock) {

  void addTo(Host api) {
    api.route(
        "GET /public/v1/kicks/leaderboard",
        TokenRequirement.user("kicks:read"),
        exchange ->
            Wire.ok(
                JsonObject.of("week", places(exchange, clock.instant().minus(Duration.ofDays(7))))
                    .and("month", places(exchange, clock.instant().minus(Duration.ofDays(30))))
                    .and("lifetime", places(exchange, Instant.MIN))));
  }

  private static List<Object> places(Exchange exchange, Instant since) {
    List<Map.Entry<Long, Long>> totals =
        exchange.owner().tips.stream()
            .filter(tip -> tip.at().isAfter(since))
            .collect(
                Collectors.toMap(
                    Account.Tip::senderId, Account.Tip::amount, Long::sum, TreeMap::new))
            .entrySet()
            .stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(exchange.count("top", 10, 100))
            .toList();
    List<Object> places = new ArrayList<>();
    for (Map.Entry<Long, Long> total : totals) {
      Account giver = exchange.state().account(total.getKey());
      places.add(
          JsonObject.of("rank", places.size() + 1)
              .and("user_id", giver.id)
              .and("username", giver.username)
              .and("gifted_amount", total.getValue()));
    }
    return places;
  }
}
