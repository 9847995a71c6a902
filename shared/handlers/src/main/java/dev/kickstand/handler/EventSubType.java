package dev.kickstand.handler;

import dev.kickstand.Internal;
import java.util.List;
import java.util.Set;

/**
 * One of Twitch's <a href="https://dev.twitch.tv/docs/eventsub/eventsub-subscription-types/">
 * subscription types</a> that Kickstand does not know, for {@link App#on(EventSubType, String,
 * Handler)}.
 *
 * @param condition the fields of its condition, each of which is given the streamer's id
 * @param scopes what the streamer must grant before it is subscribed to
 */
public record EventSubType(
    String type, String version, List<String> condition, Set<String> scopes) {

  public EventSubType {
    condition = List.copyOf(condition);
    scopes = Set.copyOf(scopes);
    if (type.isBlank() || version.isBlank()) {
      throw new IllegalArgumentException("a subscription type needs a name and a version");
    }
    if (condition.stream().noneMatch(channelFields()::contains)) {
      throw new IllegalArgumentException(
          "the condition of " + type + " must name the channel, in one of " + channelFields());
    }
  }

  /** A type whose condition is {@code broadcaster_user_id}, and that needs no scope. */
  public static EventSubType of(String type, String version) {
    return new EventSubType(type, version, List.of("broadcaster_user_id"), Set.of());
  }

  /**
   * With these fields instead. As {@code moderator_user_id}, the streamer is their own moderator.
   */
  public EventSubType withCondition(String... fields) {
    return new EventSubType(type, version, List.of(fields), scopes);
  }

  public EventSubType withScopes(String... names) {
    return new EventSubType(type, version, condition, Set.of(names));
  }

  /** The fields by which a delivery is traced to its channel, in the order they are tried. */
  @Internal
  public static List<String> channelFields() {
    return List.of("broadcaster_user_id", "to_broadcaster_user_id", "broadcaster_id", "user_id");
  }
}
