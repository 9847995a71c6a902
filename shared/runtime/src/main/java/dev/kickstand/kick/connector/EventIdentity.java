package dev.kickstand.kick.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.kick.KickChatMessage;
import dev.kickstand.kick.KickFollow;
import dev.kickstand.kick.KickNewSubscription;
import dev.kickstand.kick.KickRedemptionUpdate;
import dev.kickstand.kick.KickRenewal;
import dev.kickstand.kick.KickStreamMetadata;
import dev.kickstand.kick.KickStreamStatus;
import dev.kickstand.platform.Topic;
import java.util.ArrayList;
import java.util.List;

/** Names an event by what happened, since Kick delivers one event under several delivery ids. */
final class EventIdentity {
  private EventIdentity() {}

  /**
   * The type and version headers are not signed. They are part of the identity so that a replay
   * under other ones cannot use up the identity of the real delivery.
   */
  static String of(long broadcaster, Topic topic, String deliveryId, JsonNode json, String body) {
    // These two bodies look alike, so a replay as the other one would count a subscriber twice.
    String type = topic.type().equals(KickRenewal.TYPE) ? KickNewSubscription.TYPE : topic.type();
    List<String> own = ownKey(type, deliveryId, json);
    List<String> parts =
        new ArrayList<>(List.of("kick", Long.toString(broadcaster), type, topic.version()));
    parts.addAll(own.isEmpty() || own.contains("") ? List.of("body", body) : own);
    return Ids.of(parts.toArray(new String[0]));
  }

  private static List<String> ownKey(String type, String deliveryId, JsonNode json) {
    return switch (type) {
      case KickChatMessage.TYPE -> List.of(text(json, "message_id"));
      case KickFollow.TYPE -> List.of(text(json.path("follower"), "user_id"));
      case KickRedemptionUpdate.TYPE -> List.of(text(json, "id"), text(json, "status"));
      case KickStreamStatus.TYPE -> List.of(text(json, "started_at"), text(json, "is_live"));
      // A title may well go from A to B and back, so equal snapshots are not one event.
      case KickStreamMetadata.TYPE -> List.of(deliveryId);
      default -> List.of();
    };
  }

  private static String text(JsonNode json, String field) {
    return json.path(field).asText("");
  }
}
