package dev.kickstand.kick;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Someone gave KICKs, the platform's currency. */
public record KicksGift(
    KickPerson broadcaster, @Nullable KickPerson sender, Gift gift, @Nullable Instant createdAt)
    implements KickEvent {
  public static final String TYPE = "kicks.gifted";

  public KicksGift {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(gift, "gift");
    createdAt = Wire.time(createdAt);
  }

  /** What was given. The type and the tier are open sets. */
  public record Gift(
      long amount, String name, String type, String tier, String message, long pinnedTimeSeconds) {
    public Gift {
      name = Wire.text(name);
      type = Wire.text(type);
      tier = Wire.text(tier);
      message = Wire.text(message);
    }
  }
}
