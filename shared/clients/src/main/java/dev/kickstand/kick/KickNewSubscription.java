package dev.kickstand.kick;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Someone subscribed.
 *
 * @param duration in months
 * @param expiresAt has been days off; badges tell better who is a subscriber
 */
public record KickNewSubscription(
    KickPerson broadcaster,
    KickPerson subscriber,
    int duration,
    @Nullable Instant createdAt,
    @Nullable Instant expiresAt)
    implements KickEvent {
  public static final String TYPE = "channel.subscription.new";

  public KickNewSubscription {
    Wire.required(broadcaster, "broadcaster");
    Wire.required(subscriber, "subscriber");
    createdAt = Wire.time(createdAt);
    expiresAt = Wire.time(expiresAt);
  }
}
