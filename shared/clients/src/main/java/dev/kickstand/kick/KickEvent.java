package dev.kickstand.kick;

import dev.kickstand.json.Json;
import java.util.Optional;

/**
 * The body of a Kick webhook, field for field. A handler reads it with {@code
 * event.origin().payload(KickChatMessage.class)}. Text that Kick left out is empty, never null.
 * Later releases may add kinds and fields.
 */
public sealed interface KickEvent
    permits KickChatMessage,
        KickFollow,
        KickNewSubscription,
        KickRenewal,
        KickSubscriptionGifts,
        KickRedemptionUpdate,
        KickStreamStatus,
        KickStreamMetadata,
        KickBan,
        KicksGift {

  /** The owner of the channel in which it happened. */
  KickPerson broadcaster();

  /**
   * Reads a delivery's body, given its {@code Kick-Event-Type}. Absent for an unknown type.
   *
   * @throws IllegalArgumentException if the body does not fit the type
   */
  static Optional<KickEvent> parse(String type, String body) {
    Class<? extends KickEvent> shape =
        switch (type) {
          case KickChatMessage.TYPE -> KickChatMessage.class;
          case KickFollow.TYPE -> KickFollow.class;
          case KickNewSubscription.TYPE -> KickNewSubscription.class;
          case KickRenewal.TYPE -> KickRenewal.class;
          case KickSubscriptionGifts.TYPE -> KickSubscriptionGifts.class;
          case KickRedemptionUpdate.TYPE -> KickRedemptionUpdate.class;
          case KickStreamStatus.TYPE -> KickStreamStatus.class;
          case KickStreamMetadata.TYPE -> KickStreamMetadata.class;
          case KickBan.TYPE -> KickBan.class;
          case KicksGift.TYPE -> KicksGift.class;
          default -> null;
        };
    return shape == null ? Optional.empty() : Optional.of(Json.WIRE.read(body, shape));
  }
}
