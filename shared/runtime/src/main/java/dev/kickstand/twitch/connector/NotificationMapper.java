package dev.kickstand.twitch.connector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.json.Json;
import dev.kickstand.platform.Topic;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.twitch.TwitchAuthorizationRevoked;
import java.time.Instant;
import java.util.Optional;

/** Turns an EventSub message, from a webhook or a socket, into the form that is queued. */
public final class NotificationMapper {
  private NotificationMapper() {}

  public static VerifiedEvent of(String messageId, Instant sentAt, String body) {
    return of(messageId, sentAt, body, Json.WIRE.treeOrMissing(body), false);
  }

  /**
   * @param mayComeTwice whether a second subscription may be delivering the same event
   */
  static VerifiedEvent of(
      String messageId, Instant sentAt, String body, JsonNode json, boolean mayComeTwice) {
    JsonNode subscription = json.path("subscription");
    JsonNode event = json.path("event");
    boolean revoked =
        !json.hasNonNull("event")
            && !subscription.path("status").asText("enabled").equals("enabled");
    Topic topic =
        revoked
            ? TwitchCatalog.REVOCATION
            : new Topic(
                subscription.path("type").asText("unknown"),
                subscription.path("version").asText("1"));
    ChannelId channel = channel(topic, subscription.path("condition"), event).orElse(null);
    // Under two subscriptions, one event has two message ids. What it says, and when, is the same.
    String lastResort =
        mayComeTwice && !revoked ? sentAt.getEpochSecond() + event.toString() : messageId;
    String eventId = EventIdentity.of(String.valueOf(channel), topic, event, lastResort);
    return new VerifiedEvent(eventId, Platform.TWITCH, channel, topic, messageId, sentAt, body);
  }

  private static Optional<ChannelId> channel(Topic topic, JsonNode condition, JsonNode event) {
    return topic.type().equals(TwitchAuthorizationRevoked.TYPE)
        ? UserMapper.channel(event.path("user_id").asText(""))
        : Conditions.channel(name -> condition.path(name).asText(""))
            .or(() -> Conditions.channelOfEvent(name -> event.path(name).asText("")));
  }
}
