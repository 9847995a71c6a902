package dev.kickstand.twitch;

import dev.kickstand.json.Json;
import java.util.Optional;

/**
 * The {@code event} of an EventSub notification. A handler reads it with {@code
 * event.origin().payload(TwitchCheer.class)}. Text that Twitch left out is empty, never null, and
 * statuses are in lower case. Later releases may add kinds and fields.
 */
public sealed interface TwitchEvent
    permits TwitchChatMessage,
        TwitchMessageDeletion,
        TwitchFollow,
        TwitchNewSubscription,
        TwitchRenewal,
        TwitchSubscriptionGifts,
        TwitchCheer,
        TwitchRaid,
        TwitchBan,
        TwitchChannelUpdate,
        TwitchStreamOnline,
        TwitchStreamOffline,
        TwitchRedemptionUpdate,
        TwitchPollUpdate,
        TwitchPredictionUpdate,
        TwitchAuthorizationRevoked {
  /**
   * Reads an event, given its subscription's type. Absent for an unknown type.
   *
   * @throws IllegalArgumentException if the event does not fit the type
   */
  static Optional<TwitchEvent> parse(String type, String event) {
    Class<? extends TwitchEvent> shape =
        switch (type) {
          case TwitchChatMessage.TYPE -> TwitchChatMessage.class;
          case TwitchMessageDeletion.TYPE -> TwitchMessageDeletion.class;
          case TwitchFollow.TYPE -> TwitchFollow.class;
          case TwitchNewSubscription.TYPE -> TwitchNewSubscription.class;
          case TwitchRenewal.TYPE -> TwitchRenewal.class;
          case TwitchSubscriptionGifts.TYPE -> TwitchSubscriptionGifts.class;
          case TwitchCheer.TYPE -> TwitchCheer.class;
          case TwitchRaid.TYPE -> TwitchRaid.class;
          case TwitchBan.TYPE -> TwitchBan.class;
          case TwitchChannelUpdate.TYPE -> TwitchChannelUpdate.class;
          case TwitchStreamOnline.TYPE -> TwitchStreamOnline.class;
          case TwitchStreamOffline.TYPE -> TwitchStreamOffline.class;
          case TwitchRedemptionUpdate.ADDED, TwitchRedemptionUpdate.UPDATED ->
              TwitchRedemptionUpdate.class;
          case TwitchPollUpdate.BEGAN, TwitchPollUpdate.ENDED -> TwitchPollUpdate.class;
          case TwitchPredictionUpdate.BEGAN, TwitchPredictionUpdate.ENDED ->
              TwitchPredictionUpdate.class;
          case TwitchAuthorizationRevoked.TYPE -> TwitchAuthorizationRevoked.class;
          default -> null;
        };
    return shape == null ? Optional.empty() : Optional.of(Json.WIRE.read(event, shape));
  }
}
