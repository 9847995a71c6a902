package dev.kickstand.kick;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import dev.kickstand.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Claims in Drops campaigns. Takes the app token of the organisation that runs them. */
public final class KickDrops {
  private static final String PATH = "/public/v1/drops/claims";
  private static final int PAGE = 100;
  private static final int UPDATE_BATCH = 100;

  private final Rest rest;

  KickDrops(Rest rest) {
    this.rest = rest;
  }

  public Stream<Claim> claims(Filter filter) {
    Params query = filter.query.and("limit", PAGE);
    return Page.stream(
        cursor ->
            rest.send(rest.call("GET", PATH, query.and("cursor", cursor))).read(KickDrops::page));
  }

  /** Records your own status for any number of claims, given by claim id. */
  public void setStatuses(Map<String, String> statuses) {
    List<Update> updates =
        statuses.entrySet().stream()
            .map(each -> new Update(Limits.id("a claim id", each.getKey()), each.getValue()))
            .toList();
    for (List<Update> batch : Page.batches(updates, UPDATE_BATCH)) {
      rest.send(rest.call("PATCH", PATH).json(Map.of("claims", batch)));
    }
  }

  /** Unlike Kick's other listings, this one keeps its cursor inside the data. */
  private static Page<Claim> page(JsonNode envelope) {
    JsonNode data = Json.data(envelope);
    return new Page<>(
        Json.WIRE.readList(data.path("claims"), Claim.class), data.path("cursor").textValue());
  }

  /** Which claims to list, as in {@code Filter.ALL.campaign(id).user(1001)}. Immutable. */
  public static final class Filter {
    public static final Filter ALL = new Filter(Params.NONE);

    private final Params query;

    private Filter(Params query) {
      this.query = query;
    }

    public Filter campaign(String campaignId) {
      return with("campaign_id", Limits.notBlank("the campaign id", campaignId));
    }

    public Filter claim(String claimId) {
      return with("claim_id", Limits.id("a claim id", claimId));
    }

    public Filter user(long userId) {
      return with("user_id", Limits.positive("a user id", userId));
    }

    public Filter externalStatus(String status) {
      return with("external_status", status);
    }

    private Filter with(String name, Object value) {
      if (query.first(name).isPresent()) {
        throw new IllegalArgumentException("a filter takes one " + name);
      }
      return new Filter(query.and(name, value));
    }
  }

  /** A viewer's claim to a reward. */
  public record Claim(
      String claimId,
      long userId,
      String campaignId,
      String rewardId,
      String externalId,
      String externalStatus,
      @Nullable Instant createdAt,
      @Nullable Instant updatedAt) {
    public Claim {
      Wire.required(claimId, "claim_id");
      campaignId = Wire.text(campaignId);
      rewardId = Wire.text(rewardId);
      externalId = Wire.text(externalId);
      externalStatus = Wire.text(externalStatus);
      createdAt = Wire.time(createdAt);
      updatedAt = Wire.time(updatedAt);
    }
  }

  private record Update(String claimId, String externalStatus) {}
}
