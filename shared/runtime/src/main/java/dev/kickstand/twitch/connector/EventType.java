package dev.kickstand.twitch.connector;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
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
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.TwitchAuthorizationRevoked;
import dev.kickstand.twitch.TwitchBan;
import dev.kickstand.twitch.TwitchChannelUpdate;
import dev.kickstand.twitch.TwitchChatMessage;
import dev.kickstand.twitch.TwitchCheer;
import dev.kickstand.twitch.TwitchFollow;
import dev.kickstand.twitch.TwitchMessageDeletion;
import dev.kickstand.twitch.TwitchNewSubscription;
import dev.kickstand.twitch.TwitchPollUpdate;
import dev.kickstand.twitch.TwitchPredictionUpdate;
import dev.kickstand.twitch.TwitchRaid;
import dev.kickstand.twitch.TwitchRedemptionUpdate;
import dev.kickstand.twitch.TwitchRenewal;
import dev.kickstand.twitch.TwitchStreamOffline;
import dev.kickstand.twitch.TwitchStreamOnline;
import dev.kickstand.twitch.TwitchSubscriptionGifts;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The subscription types that this release knows: version, scopes, and what each maps to. */
enum EventType {
  CHAT(TwitchChatMessage.TYPE, "1", ChatMessage.class, "user:read:chat", "user:bot", "channel:bot"),
  DELETION(TwitchMessageDeletion.TYPE, "1", null, "user:read:chat", "user:bot", "channel:bot"),
  FOLLOW(TwitchFollow.TYPE, "2", Followed.class, "moderator:read:followers"),
  SUBSCRIPTION(TwitchNewSubscription.TYPE, "1", Subscribed.class, "channel:read:subscriptions"),
  RENEWAL(TwitchRenewal.TYPE, "1", SubscriptionRenewed.class, "channel:read:subscriptions"),
  GIFTS(TwitchSubscriptionGifts.TYPE, "1", SubscriptionsGifted.class, "channel:read:subscriptions"),
  CHEER(TwitchCheer.TYPE, "1", Tipped.class, "bits:read"),
  RAID(TwitchRaid.TYPE, "1", Raided.class),
  BAN(TwitchBan.TYPE, "1", UserBanned.class, "channel:moderate"),
  UPDATE(TwitchChannelUpdate.TYPE, "2", StreamUpdated.class),
  ONLINE(TwitchStreamOnline.TYPE, "1", StreamStarted.class),
  OFFLINE(TwitchStreamOffline.TYPE, "1", StreamEnded.class),
  REDEEMED(TwitchRedemptionUpdate.ADDED, "1", RewardRedeemed.class, "channel:read:redemptions"),
  SETTLED(TwitchRedemptionUpdate.UPDATED, "1", RewardRedeemed.class, "channel:read:redemptions"),
  POLL_BEGAN(TwitchPollUpdate.BEGAN, "1", null, "channel:read:polls"),
  POLL_ENDED(TwitchPollUpdate.ENDED, "1", null, "channel:read:polls"),
  PREDICTION_BEGAN(TwitchPredictionUpdate.BEGAN, "1", null, "channel:read:predictions"),
  PREDICTION_ENDED(TwitchPredictionUpdate.ENDED, "1", null, "channel:read:predictions"),
  CONSENT_WITHDRAWN(TwitchAuthorizationRevoked.TYPE, "1", null);

  private final String type;
  private final String version;
  private final @Nullable Class<? extends Event> common;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> scopes;

  EventType(
      String type, String version, @Nullable Class<? extends Event> common, String... scopes) {
    this.type = type;
    this.version = version;
    this.common = common;
    this.scopes = Set.of(scopes);
  }

  static Optional<EventType> named(String type) {
    return Arrays.stream(values()).filter(each -> each.type.equals(type)).findFirst();
  }

  Topic topic() {
    return new Topic(type, version);
  }

  Set<String> scopes() {
    return scopes;
  }

  boolean becomes(Class<? extends Event> kind) {
    return common != null && kind.isAssignableFrom(common);
  }
}
