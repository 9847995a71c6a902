package dev.kickstand.event;

import dev.kickstand.ChannelId;
import java.time.Instant;

/** Something that happened in a channel. Later releases may add kinds, so keep a default branch. */
public sealed interface Event
    permits ChatMessage,
        Followed,
        Subscribed,
        SubscriptionRenewed,
        SubscriptionsGifted,
        Tipped,
        RewardRedeemed,
        StreamStarted,
        StreamEnded,
        StreamUpdated,
        UserBanned,
        Raided,
        Tick,
        OtherEvent {

  Origin origin();

  /** The same for every delivery of this event. */
  default String id() {
    return origin().id();
  }

  default ChannelId channel() {
    return origin().channel();
  }

  /** When it happened, or when the platform sent it if the event names no time. */
  default Instant at() {
    return origin().at();
  }
}
