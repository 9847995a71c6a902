package dev.kickstand.kick;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One batch of gifted subscriptions. Kick also sends it when the payment failed, once for each
 * attempt, and nothing in it shows that.
 *
 * @param gifter null, or marked as anonymous, when the gifter hid their name
 */
public record KickSubscriptionGifts(
    KickPerson broadcaster,
    @Nullable KickPerson gifter,
    List<KickPerson> giftees,
    @Nullable Instant createdAt,
    @Nullable Instant expiresAt)
    implements KickEvent {
  public static final String TYPE = "channel.subscription.gifts";

  public KickSubscriptionGifts {
    Wire.required(broadcaster, "broadcaster");
    giftees = Wire.list(Wire.required(giftees, "giftees"));
    createdAt = Wire.time(createdAt);
    expiresAt = Wire.time(expiresAt);
  }
}
