package dev.kickstand.twitch.connector;

import static java.util.stream.Collectors.toMap;

import dev.kickstand.ChannelId;
import dev.kickstand.handler.EventSubType;
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.TwitchFollow;
import dev.kickstand.twitch.TwitchRaid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** How a subscription names its channel. */
public final class Conditions {
  private static final String BROADCASTER = "broadcaster_user_id";
  private static final String RAIDED = "to_broadcaster_user_id";

  private Conditions() {}

  /**
   * The streamer is also the moderator and the reader of chat, so that events never depend on the
   * bot account's grant or rank.
   */
  public static Map<String, String> of(
      Topic topic, ChannelId channel, Map<Topic, List<String>> stated) {
    String id = channel.userId();
    // A handler's mistake must not cost the others a topic that the catalog knows.
    if (stated.containsKey(topic)
        && EventType.named(topic.type()).filter(known -> known.topic().equals(topic)).isEmpty()) {
      return stated.get(topic).stream().distinct().collect(toMap(field -> field, field -> id));
    }
    if (topic.type().startsWith("channel.chat")) {
      return Map.of(BROADCASTER, id, "user_id", id);
    }
    return switch (topic.type()) {
      case TwitchFollow.TYPE -> Map.of(BROADCASTER, id, "moderator_user_id", id);
      case TwitchRaid.TYPE -> Map.of(RAIDED, id);
      default -> Map.of(BROADCASTER, id);
    };
  }

  /** Twitch writes a condition's unused fields as empty text. */
  static Optional<ChannelId> channel(UnaryOperator<String> field) {
    return EventSubType.channelFields().stream()
        .flatMap(name -> UserMapper.channel(field.apply(name)).stream())
        .findFirst();
  }

  /** In an event, {@code user_id} is a viewer's. */
  static Optional<ChannelId> channelOfEvent(UnaryOperator<String> field) {
    return UserMapper.channel(field.apply(BROADCASTER))
        .or(() -> UserMapper.channel(field.apply(RAIDED)));
  }
}
