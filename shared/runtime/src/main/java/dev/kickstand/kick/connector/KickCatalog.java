package dev.kickstand.kick.connector;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Event;
import dev.kickstand.event.Followed;
import dev.kickstand.event.RewardRedeemed;
import dev.kickstand.event.StreamEnded;
import dev.kickstand.event.StreamStarted;
import dev.kickstand.event.StreamUpdated;
import dev.kickstand.event.Subscribed;
import dev.kickstand.event.SubscriptionRenewed;
import dev.kickstand.event.SubscriptionsGifted;
import dev.kickstand.event.Tipped;
import dev.kickstand.event.UserBanned;
import dev.kickstand.handler.Permission;
import dev.kickstand.kick.KickBan;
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
import dev.kickstand.platform.AccountRole;
import dev.kickstand.platform.EventCatalog;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Kick's ten event types and its scopes. */
final class KickCatalog implements EventCatalog {
  private static final String VERSION = "1";

  private static final Map<Class<? extends Event>, String> TYPES =
      Map.ofEntries(
          Map.entry(ChatMessage.class, KickChatMessage.TYPE),
          Map.entry(Followed.class, KickFollow.TYPE),
          Map.entry(Subscribed.class, KickNewSubscription.TYPE),
          Map.entry(SubscriptionRenewed.class, KickRenewal.TYPE),
          Map.entry(SubscriptionsGifted.class, KickSubscriptionGifts.TYPE),
          Map.entry(Tipped.class, KicksGift.TYPE),
          Map.entry(RewardRedeemed.class, KickRedemptionUpdate.TYPE),
          Map.entry(StreamStarted.class, KickStreamStatus.TYPE),
          Map.entry(StreamEnded.class, KickStreamStatus.TYPE),
          Map.entry(StreamUpdated.class, KickStreamMetadata.TYPE),
          Map.entry(UserBanned.class, KickBan.TYPE));

  @Override
  public Set<Topic> topics(Class<? extends Event> kind) {
    return TYPES.entrySet().stream()
        .filter(each -> kind.isAssignableFrom(each.getKey()))
        .map(each -> topic(each.getValue()))
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public Topic topic(String type) {
    return new Topic(type, VERSION);
  }

  /** None: subscriptions are made with the app token, which needs nobody's consent. */
  @Override
  public Set<String> scopes(Topic topic) {
    return Set.of();
  }

  @Override
  public Set<String> scopes(Permission permission) {
    return Set.of(
        switch (permission) {
          case CHAT -> "chat:write";
          case DELETE_MESSAGES -> "moderation:chat_message:manage";
          case BAN_USERS -> "moderation:ban";
          case EDIT_STREAM -> "channel:write";
          case MANAGE_REWARDS -> "channel:rewards:write";
          case READ_LEADERBOARD -> "kicks:read";
        });
  }

  /** The same for both roles: two scopes to learn who connected, and one to speak. */
  @Override
  public Set<String> scopes(AccountRole role) {
    return Set.of("user:read", "channel:read", "chat:write");
  }

  @Override
  public Event decode(VerifiedEvent verified) {
    EventMapper mapper = new EventMapper(verified);
    if (!verified.topic().version().equals(VERSION)) {
      return mapper.other();
    }
    return KickEvent.parse(verified.topic().type(), verified.body())
        .map(mapper::common)
        .orElseGet(mapper::other);
  }
}
