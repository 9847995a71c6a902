package dev.kickstand.simulator.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Params;
import dev.kickstand.http.WebResponse;
import dev.kickstand.json.Json;
import dev.kickstand.simulator.Body;
import dev.kickstand.simulator.JsonObject;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Claims in Drops campaigns. The simulated app belongs to the organisation that runs them. */
record DropRoutes(Clock clock) {
  private static final String PATH = "/public/v1/drops/claims";

  record Claim(
      String claimId,
      long userId,
      String campaignId,
      String rewardId,
      String externalId,
      String externalStatus,
      Instant createdAt,
      Instant updatedAt) {
    static Claim fresh(long userId, String campaignId, Instant now) {
      return new Claim(
          Ulids.at(now), userId, campaignId, Ulids.at(now), "player-" + userId, "", now, now);
    }

    Claim withStatus(String status, Instant now) {
      return new Claim(claimId, userId, campaignId, rewardId, externalId, status, createdAt, now);
    }
  }

  void addTo(Host api) {
    api.route("GET " + PATH, TokenRequirement.APP, DropRoutes::list);
    api.route("PATCH " + PATH, TokenRequirement.APP, this::update);
  }

  private static WebResponse list(Exchange exchange) {
    List<Claim> found =
        exchange.state().claims.values().stream()
            .filter(claim -> matches(claim, exchange.query()))
            .toList();
    Slice<Claim> page = Slice.of(found, exchange, exchange.count("limit", 10, 1000));
    return Wire.ok(JsonObject.of("claims", page.items()).and("cursor", page.cursor()));
  }

  private WebResponse update(Exchange exchange) {
    for (JsonNode item : exchange.body().items("claims", 1, 100)) {
      Body change = new Body(item);
      String status = change.text("external_status", 0, 255);
      exchange
          .state()
          .claims
          .computeIfPresent(
              change.text("claim_id", 1, 64),
              (id, claim) -> claim.withStatus(status, clock.instant()));
    }
    return Wire.noContent();
  }

  private static boolean matches(Claim claim, Params query) {
    JsonNode fields = Json.WIRE.toTree(claim);
    return Stream.of("campaign_id", "claim_id", "user_id", "external_status")
        .allMatch(name -> query.first(name).map(fields.path(name).asText()::equals).orElse(true));
  }
}
