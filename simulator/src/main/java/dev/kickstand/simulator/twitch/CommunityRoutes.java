package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.http.WebResponse;
import dev.kickstand.simulator.JsonObject;
import dev.kickstand.simulator.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Raids, goals and the Bits leaderboard, whose periods all hold every cheer. */
final class CommunityRoutes {
  private static final String RAID_SCOPE = "channel:manage:raids";

  private CommunityRoutes() {}

  static void addTo(Host host) {
    host.route("POST", "/raids", CommunityRoutes::raid);
    host.route("DELETE", "/raids", CommunityRoutes::cancelRaid);
    host.route(
        "GET", "/goals", exchange -> Wire.list(exchange.ownChannel("channel:read:goals").goals));
    host.route("GET", "/bits/leaderboard", CommunityRoutes::leaderboard);
  }

  private static WebResponse raid(Exchange exchange) {
    Account raider = exchange.self(exchange.required("from_broadcaster_id"), RAID_SCOPE);
    String target = exchange.required("to_broadcaster_id");
    Rejection.unless(
        exchange.state().find(target).isPresent(), 404, "the targeted channel was not found");
    Rejection.unless(!target.equals(raider.id), "a channel cannot raid itself");
    Rejection.unless(!raiding(raider, exchange), 409, "the broadcaster is already raiding");
    raider.raidCalls.removeIf(call -> call.isBefore(exchange.now().minusSeconds(600)));
    Rejection.unless(raider.raidCalls.size() < 10, 429, "the limit is 10 requests in 10 minutes");
    raider.raidCalls.add(exchange.now());
    raider.raidingUntil = exchange.now().plusSeconds(90);
    return Wire.one(JsonObject.of("created_at", exchange.now()).and("is_mature", false));
  }

  private static WebResponse cancelRaid(Exchange exchange) {
    Account raider = exchange.ownChannel(RAID_SCOPE);
    Rejection.unless(raiding(raider, exchange), 404, "there is no pending raid");
    raider.raidingUntil = null;
    return Wire.noContent();
  }

  private static boolean raiding(Account raider, Exchange exchange) {
    return raider.raidingUntil != null && raider.raidingUntil.isAfter(exchange.now());
  }

  private static WebResponse leaderboard(Exchange exchange) {
    Account channel = exchange.user("bits:read");
    String period = exchange.optional("period").orElse("all");
    Rejection.unless(
        period.equals("all")
            || (period.matches("day|week|month|year")
                && exchange.optional("started_at").isPresent()),
        "the period is invalid or has no started_at");
    List<ObjectNode> places = new ArrayList<>();
    channel.bits.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .limit(exchange.count("count", 10, 100))
        .forEachOrdered(
            each ->
                places.add(
                    JsonObject.of("user", exchange.state().account(each.getKey()).user())
                        .and("rank", places.size() + 1)
                        .and("score", each.getValue())));
    return Wire.list(places);
  }
}
