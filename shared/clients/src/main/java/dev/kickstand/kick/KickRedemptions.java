package dev.kickstand.kick;

import dev.kickstand.http.Call;
import dev.kickstand.http.Limits;
import dev.kickstand.http.Params;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Redemptions in the channel of the token's owner. Listing needs {@code channel:rewards:read},
 * settling {@code channel:rewards:write} and a reward that this app made.
 */
public final class KickRedemptions {
  private static final String PATH = "/public/v1/channels/rewards/redemptions";
  private static final int BATCH = 25;

  private final Rest rest;

  KickRedemptions(Rest rest) {
    this.rest = rest;
  }

  public Stream<Redemption> list(Status status) {
    return list(Params.of("status", status.key()));
  }

  public Stream<Redemption> list(Status status, String rewardId) {
    return list(
        Params.of("status", status.key()).and("reward_id", Limits.id("a reward id", rewardId)));
  }

  /** Takes any number of ids, and leaves out the unknown ones. */
  public List<Redemption> byIds(Collection<String> ids) {
    return Rest.inBatches(
        Limits.ids("a redemption id", ids),
        BATCH,
        batch -> list(Params.NONE.andEach("id", batch)).toList());
  }

  /** Takes any number of ids, and returns those that Kick did not accept. */
  public List<Failure> accept(Collection<String> ids) {
    return settle("/accept", ids);
  }

  /** Takes any number of ids, and returns those that Kick did not reject. */
  public List<Failure> reject(Collection<String> ids) {
    return settle("/reject", ids);
  }

  private List<Failure> settle(String verb, Collection<String> ids) {
    // A redemption settles once; a repeat only reports it as no longer pending.
    Call call = rest.call("POST", PATH + verb).repeatable(true);
    return Rest.inBatches(
        Limits.ids("a redemption id", ids),
        BATCH,
        batch -> rest.list(call.json(Map.of("ids", batch)), Failure.class));
  }

  private Stream<Redemption> list(Params filter) {
    return rest.paged(PATH, filter, Group.class).flatMap(Group::flattened);
  }

  /** Where a redemption stands. */
  public enum Status {
    PENDING,
    ACCEPTED,
    REJECTED;

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A redemption.
   *
   * @param status {@code pending}, {@code accepted} or {@code rejected}
   */
  public record Redemption(
      String id,
      String status,
      String userInput,
      @Nullable Instant redeemedAt,
      long redeemerUserId,
      Reward reward) {}

  /**
   * What was redeemed.
   *
   * @param canManage whether this app may settle its redemptions
   */
  public record Reward(
      String id,
      String title,
      long cost,
      String description,
      boolean canManage,
      boolean isDeleted) {
    public Reward {
      Wire.required(id, "id");
      title = Wire.text(title);
      description = Wire.text(description);
    }
  }

  /**
   * A redemption that was not settled.
   *
   * @param reason {@code NOT_PENDING}, {@code NOT_FOUND}, {@code NOT_OWNED} or {@code UNKNOWN}
   */
  public record Failure(String id, String reason) {
    public Failure {
      id = Wire.text(id);
      reason = Wire.text(reason);
    }
  }

  /** Kick groups each page by reward, so one reward can come up on several pages. */
  record Group(Reward reward, List<Entry> redemptions) {
    Group {
      Wire.required(reward, "reward");
      redemptions = Wire.list(redemptions);
    }

    Stream<Redemption> flattened() {
      return redemptions.stream()
          .map(
              each ->
                  new Redemption(
                      each.id(),
                      Wire.text(each.status()),
                      Wire.text(each.userInput()),
                      Wire.time(each.redeemedAt()),
                      each.redeemer().userId(),
                      reward));
    }
  }

  record Entry(
      String id,
      @Nullable String status,
      @Nullable String userInput,
      @Nullable Instant redeemedAt,
      KickPerson redeemer) {
    Entry {
      Wire.required(id, "id");
      Wire.required(redeemer, "redeemer");
    }
  }
}
