package dev.kickstand.twitch.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.Origin;
import dev.kickstand.event.OtherEvent;
import dev.kickstand.event.Raided;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.UserBanned;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.twitch.TwitchBan;
import dev.kickstand.twitch.TwitchChannelUpdate;
import dev.kickstand.twitch.TwitchChatMessage;
import dev.kickstand.twitch.TwitchCheer;
import dev.kickstand.twitch.TwitchEvent;
import dev.kickstand.twitch.TwitchFollow;
import dev.kickstand.twitch.TwitchNewSubscription;
import dev.kickstand.twitch.TwitchRaid;
import dev.kickstand.twitch.TwitchRedemptionUpdate;
import dev.kickstand.twitch.TwitchRedemptions;
import dev.kickstand.twitch.TwitchRenewal;
import dev.kickstand.twitch.TwitchStreamOffline;
import dev.kickstand.twitch.TwitchStreamOnline;
import dev.kickstand.twitch.TwitchSubscriptionGifts;
import java.time.Instant;
import java.util.List;

/** Turns one of Twitch's events into the form that all platforms share. */
final class EventMapper {
  private final VerifiedEvent verified;
  private final String json;

  EventMapper(VerifiedEvent verified) {
    JsonNode event = Json.WIRE.tree(verified.body()).path("event");
    if (!event.isObject()) {
      throw new MalformedJsonException("the body holds no event");
    }
    this.verified = verified;
    this.json = event.toString();
  }

  /** The event without its envelope. */
  String json() {
    return json;
  }

  Event common(TwitchEvent event) {
    if (event instanceof TwitchChatMessage message) {
      return ChatMapper.common(origin(), message);
    }
    if (event instanceof TwitchFollow follow) {
      return new Followed(origin(follow.followedAt()), UserMapper.user(follow.user()));
    }
    // A gift's recipients each come as a subscriber too. The batch has counted them already.
    if (event instanceof TwitchNewSubscription bought && !bought.isGift()) {
      return new Subscribed(origin(), UserMapper.user(bought.user()));
    }
    if (event instanceof TwitchRenewal renewal) {
      return new SubscriptionRenewed(
          origin(), UserMapper.user(renewal.user()), renewal.cumulativeMonths());
    }
    if (event instanceof TwitchSubscriptionGifts gifts) {
      return new SubscriptionsGifted(
          origin(),
          UserMapper.unlessAnonymous(gifts.user(), gifts.isAnonymous()),
          gifts.total(),
          List.of());
    }
    if (event instanceof TwitchCheer cheer) {
      return new Tipped(
          origin(),
          UserMapper.unlessAnonymous(cheer.user(), cheer.isAnonymous()),
          cheer.bits(),
          "Bits",
          cheer.message());
    }
    if (event instanceof TwitchRaid raid) {
      return new Raided(origin(), UserMapper.user(raid.from()), raid.viewers());
    }
    if (event instanceof TwitchBan ban) {
      return new UserBanned(
          origin(ban.bannedAt()),
          UserMapper.user(ban.user()),
          UserMapper.user(ban.moderator()),
          ban.reason(),
          ban.isPermanent() ? null : ban.endsAt());
    }
    if (event instanceof TwitchChannelUpdate update) {
      return new StreamUpdated(origin(), update.title(), update.categoryName());
    }
    if (event instanceof TwitchStreamOnline online) {
      return new StreamStarted(origin(online.startedAt()), online.startedAt(), "");
    }
    if (event instanceof TwitchStreamOffline) {
      return new StreamEnded(origin());
    }
    return event instanceof TwitchRedemptionUpdate redemption ? redeemed(redemption) : other();
  }

  Event other() {
    return new OtherEvent(origin());
  }

  private Event redeemed(TwitchRedemptionUpdate update) {
    RewardRedeemed.Status status =
        switch (update.status()) {
          case "unfulfilled" -> RewardRedeemed.Status.PENDING;
          case "fulfilled" -> RewardRedeemed.Status.ACCEPTED;
          case "canceled" -> RewardRedeemed.Status.REJECTED;
          default -> RewardRedeemed.Status.UNKNOWN;
        };
    // A later change of status still carries the time of redeeming.
    Origin origin =
        status == RewardRedeemed.Status.PENDING ? origin(update.redeemedAt()) : origin();
    TwitchRedemptions.Reward reward = update.reward();
    return new RewardRedeemed(
        origin,
        update.id(),
        reward.id(),
        reward.title(),
        reward.cost(),
        UserMapper.user(update.user()),
        update.userInput(),
        status);
  }

  private Origin origin() {
    return origin(verified.sentAt());
  }

  private Origin origin(Instant happenedAt) {
    return verified.origin(happenedAt, json);
  }
}
