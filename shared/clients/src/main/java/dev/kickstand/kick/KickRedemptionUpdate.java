package dev.kickstand.kick;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A reward was redeemed, or a redemption changed status.
 *
 * @param status {@code pending}, {@code accepted} or {@code rejected}
 */
public record KickRedemptionUpdate(
    KickPerson broadcaster,
    String id,
    String status,
    String userInput,
    @Nullable Instant redeemedAt,
    Reward reward,
    KickPerson redeemer)
    implements KickEvent {
  public static final String TYPE = "channel.reward.redemption.updated";

  public KickRedemptionUpdate {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(id, "id");
    Wire.required(status, "status");
    Wire.required(reward, "reward");
    Wire.required(redeemer, "redeemer");
    userInput = Wire.text(userInput);
    redeemedAt = Wire.time(redeemedAt);
  }

  /** What was redeemed. */
  public record Reward(String id, String title, long cost, String description) {
    public Reward {
      Wire.required(id, "id");
      title = Wire.text(title);
      description = Wire.text(description);
    }
  }
}
