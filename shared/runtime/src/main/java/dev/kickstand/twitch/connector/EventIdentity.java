package dev.kickstand.twitch.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.crypto.Ids;
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.TwitchBan;
import dev.kickstand.twitch.TwitchChatMessage;
import dev.kickstand.twitch.TwitchFollow;
import dev.kickstand.twitch.TwitchMessageDeletion;
import dev.kickstand.twitch.TwitchNewSubscription;
import dev.kickstand.twitch.TwitchPollUpdate;
import dev.kickstand.twitch.TwitchPredictionUpdate;
import dev.kickstand.twitch.TwitchRedemptionUpdate;
import dev.kickstand.twitch.TwitchRenewal;
import dev.kickstand.twitch.TwitchStreamOffline;
import dev.kickstand.twitch.TwitchStreamOnline;
import dev.kickstand.twitch.TwitchSubscriptionGifts;
import java.util.ArrayList;
import java.util.List;

/** Names an event by what happened, since Twitch can deliver one under several message ids. */
final class EventIdentity {
  private EventIdentity() {}

  /**
   * @param lastResort for events with nothing of their own to go by. Their bodies will not do: two
   *     equal cheers are two events, and a title may go from A to B and back.
   */
  static String of(String channel, Topic topic, JsonNode event, String lastResort) {
    List<String> own =
        keyFields(topic.type()).stream().map(field -> event.path(field).asText("")).toList();
    List<String> parts = new ArrayList<>(List.of(channel, topic.type(), topic.version()));
    parts.addAll(own.isEmpty() || own.contains("") ? List.of("delivery", lastResort) : own);
    return Ids.of(parts.toArray(new String[0]));
  }

  private static List<String> keyFields(String type) {
    return switch (type) {
      case TwitchChatMessage.TYPE, TwitchMessageDeletion.TYPE -> List.of("message_id");
      case TwitchFollow.TYPE -> List.of("user_id");
      case TwitchNewSubscription.TYPE -> List.of("user_id", "tier", "is_gift");
      case TwitchRenewal.TYPE -> List.of("user_id", "cumulative_months");
      case TwitchSubscriptionGifts.TYPE -> List.of("user_id", "cumulative_total", "total");
      case TwitchBan.TYPE -> List.of("user_id", "banned_at", "is_permanent");
      case TwitchStreamOnline.TYPE,
          TwitchStreamOffline.TYPE,
          TwitchPollUpdate.BEGAN,
          TwitchPredictionUpdate.BEGAN ->
          List.of("id");
      case TwitchRedemptionUpdate.ADDED,
          TwitchRedemptionUpdate.UPDATED,
          TwitchPollUpdate.ENDED,
          TwitchPredictionUpdate.ENDED ->
          List.of("id", "status");
      default -> List.of();
    };
  }
}
