package dev.kickstand.kick.connector;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Origin;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.User;
import dev.kickstand.event.UserBanned;
import dev.kickstand.kick.KickBan;
import dev.kickstand.kick.KickCategory;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickEvent;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickNewSubscription;
import dev.kickstand.kick.KickRedemptionUpdate;
import dev.kickstand.kick.KickRenewal;
import dev.kickstand.kick.KickStreamMetadata;
import dev.kickstand.kick.KickStreamStatus;
import dev.kickstand.kick.KickSubscriptionGifts;
import dev.kickstand.kick.KicksGift;
import dev.kickstand.platform.VerifiedEvent;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns one of Kick's events into the form that all platforms share. */
record EventMapper(VerifiedEvent verified) {

  Event common(KickEvent event) {
    if (event instanceof KickChatMessage message) {
      return ChatMapper.common(origin(message.createdAt()), message);
    }
    if (event instanceof KickFollow follow) {
      return new Followed(origin(null), UserMapper.user(follow.follower()));
    }
    if (event instanceof KickNewSubscription bought) {
      return new Subscribed(origin(bought.createdAt()), UserMapper.user(bought.subscriber()));
    }
    if (event instanceof KickRenewal renewal) {
      // Its created_at is the day on which the subscription first began.
      return new SubscriptionRenewed(
          origin(null), UserMapper.user(renewal.subscriber()), renewal.duration());
    }
    if (event instanceof KickSubscriptionGifts gifts) {
      List<User> recipients = gifts.giftees().stream().map(UserMapper::user).toList();
      return new SubscriptionsGifted(
          origin(gifts.createdAt()),
          UserMapper.unlessAnonymous(gifts.gifter()),
          recipients.size(),
          recipients);
    }
    if (event instanceof KicksGift tip) {
      return new Tipped(
          origin(tip.createdAt()),
          UserMapper.unlessAnonymous(tip.sender()),
          tip.gift().amount(),
          "KICKs",
          tip.gift().message());
    }
    if (event instanceof KickRedemptionUpdate redemption) {
      return redeemed(redemption);
    }
    if (event instanceof KickStreamStatus status) {
      return startedOrEnded(status);
    }
    if (event instanceof KickStreamMetadata snapshot) {
      KickCategory category = snapshot.metadata().category();
      return new StreamUpdated(
          origin(null), snapshot.metadata().title(), category == null ? "" : category.name());
    }
    if (event instanceof KickBan ban) {
      KickBan.Metadata terms = ban.metadata();
      return new UserBanned(
          origin(terms.createdAt()),
          UserMapper.user(ban.bannedUser()),
          UserMapper.user(ban.moderator()),
          terms.reason(),
          terms.expiresAt());
    }
    return other();
  }

  Event other() {
    return new OtherEvent(origin(null));
  }

  private Event redeemed(KickRedemptionUpdate update) {
    RewardRedeemed.Status status =
        switch (update.status()) {
          case "pending" -> RewardRedeemed.Status.PENDING;
          case "accepted" -> RewardRedeemed.Status.ACCEPTED;
          case "rejected" -> RewardRedeemed.Status.REJECTED;
          default -> RewardRedeemed.Status.UNKNOWN;
        };
    // A later change of status still carries the time of redeeming.
    Origin origin = origin(status == RewardRedeemed.Status.PENDING ? update.redeemedAt() : null);
    KickRedemptionUpdate.Reward reward = update.reward();
    return new RewardRedeemed(
        origin,
        update.id(),
        reward.id(),
        reward.title(),
        reward.cost(),
        UserMapper.user(update.redeemer()),
        update.userInput(),
        status);
  }

  private Event startedOrEnded(KickStreamStatus status) {
    if (!status.isLive()) {
      return new StreamEnded(origin(status.endedAt()));
    }
    Origin origin = origin(status.startedAt());
    return new StreamStarted(origin, origin.at(), status.title());
  }

  private Origin origin(@Nullable Instant happenedAt) {
    return verified.origin(requireNonNullElse(happenedAt, verified.sentAt()), verified.body());
  }
}
