package dev.kickstand.kick;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber renewed.
 *
 * @param duration in months
 * @param createdAt when the subscription first began, not when it was renewed
 */
public record KickRenewal(
    KickPerson broadcaster,
    KickPerson subscriber,
    int duration,
    @Nullable Instant createdAt,
    @Nullable Instant expiresAt)
    implements KickEvent {
  public static final String TYPE = "channel.subscription.renewal";

  public KickRenewal {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(subscriber, "subscriber");
    createdAt = Wire.time(createdAt);
    expiresAt = Wire.time(expiresAt);
  }
}
