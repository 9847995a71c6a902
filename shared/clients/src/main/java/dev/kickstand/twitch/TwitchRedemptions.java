package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.kickstand.http.Page;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Redemptions of the rewards that this app made. They need {@code channel:manage:redemptions}. */
public final class TwitchRedemptions {
  private static final String PATH = "/channel_points/custom_rewards/redemptions";
  private static final int BATCH = 50;

  private final Helix helix;

  TwitchRedemptions(Helix helix) {
    this.helix = helix;
  }

  public Stream<Redemption> list(String broadcasterId, String rewardId, Status status, Sort sort) {
    return helix.paged(
        PATH,
        reward(broadcasterId, rewardId).and("status", status).and("sort", sort).and("first", BATCH),
        Redemption.class);
  }

  public List<Redemption> byIds(String broadcasterId, String rewardId, Collection<String> ids) {
    return helix.lookUp(
        PATH,
        reward(broadcasterId, rewardId).and("first", BATCH),
        "id",
        ids,
        BATCH,
        Redemption.class);
  }

  /** Returns those that were still waiting. */
  public List<Redemption> fulfill(String broadcasterId, String rewardId, Collection<String> ids) {
    return settle(reward(broadcasterId, rewardId), ids, Status.FULFILLED);
  }

  /** Gives the points back, and returns those that were still waiting. */
  public List<Redemption> refund(String broadcasterId, String rewardId, Collection<String> ids) {
    return settle(reward(broadcasterId, rewardId), ids, Status.CANCELED);
  }

  private List<Redemption> settle(Params reward, Collection<String> ids, Status status) {
    return Page.batches(new LinkedHashSet<>(ids), BATCH).stream()
        .map(
            some ->
                helix
                    .call("PATCH", PATH, reward.andEach("id", some))
                    .json(Map.of("status", status)))
        .flatMap(
            call -> unless404(() -> helix.list(call, Redemption.class)).orElse(List.of()).stream())
        .toList();
  }

  private static Params reward(String broadcasterId, String rewardId) {
    return Fields.broadcaster(broadcasterId)
        .and("reward_id", Fields.id("the reward's id", rewardId));
  }

  /** Where a redemption stands. */
  public enum Status {
    UNFULFILLED,
    FULFILLED,
    CANCELED
  }

  /** Which end a listing starts from. */
  public enum Sort {
    OLDEST,
    NEWEST
  }

  /**
   * A redemption.
   *
   * @param status the name of a {@link Status}
   */
  public record Redemption(
      String id,
      @JsonUnwrapped(prefix = "user_") TwitchPerson user,
      Reward reward,
      String userInput,
      String status,
      Instant redeemedAt) {}

  /** The reward as it stood when it was redeemed. */
  public record Reward(String id, String title, String prompt, long cost) {}
}
