package dev.kickstand.dashboard.activity;

import dev.kickstand.dashboard.page.ChangeLog;
import dev.kickstand.effect.Effect;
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
import dev.kickstand.platform.EventCatalog;
import java.util.List;
import java.util.Map;

/** Plain names for a platform's event types. */
public record EventNames(EventCatalog catalog) {
  private static final List<Map.Entry<Class<? extends Event>, String>> NAMES =
      List.of(
          Map.entry(ChatMessage.class, "Chat message"),
          Map.entry(Followed.class, "Follow"),
          Map.entry(Subscribed.class, "Subscription"),
          Map.entry(SubscriptionRenewed.class, "Renewal"),
          Map.entry(SubscriptionsGifted.class, "Gifted subscriptions"),
          Map.entry(Tipped.class, "Tip"),
          Map.entry(RewardRedeemed.class, "Reward"),
          Map.entry(Raided.class, "Raid"),
          Map.entry(StreamStarted.class, "Stream status"),
          Map.entry(StreamEnded.class, "Stream status"),
          Map.entry(StreamUpdated.class, "Stream details"),
          Map.entry(UserBanned.class, "Ban"));

  private static final Map<String, String> OWN_TYPES =
      Map.of(
          "tick",
          "Schedule",
          ChangeLog.TYPE,
          "Dashboard",
          Effect.Kind.DELETE.type(),
          "Deleting a message",
          Effect.Kind.TIMEOUT.type(),
          "Timing someone out",
          Effect.Kind.BAN.type(),
          "Banning someone",
          Effect.Kind.UNBAN.type(),
          "Unbanning someone");

  /** A type that has no common form keeps the platform's name. */
  public String of(String type) {
    return NAMES.stream()
        .filter(
            name ->
                catalog.topics(name.getKey()).stream().anyMatch(topic -> topic.type().equals(type)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(OWN_TYPES.getOrDefault(type, type));
  }
}
