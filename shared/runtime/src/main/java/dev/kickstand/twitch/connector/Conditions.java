package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.platform.Topic;
import dev.kickstand.twitch.TwitchFollow;
import dev.kickstand.twitch.TwitchRaid;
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
  public static Map<String, String> of(Topic topic, ChannelId channel) {
    String id = channel.userId();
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
    return UserMapper.channel(field.apply(BROADCASTER))
        .or(() -> UserMapper.channel(field.apply(RAIDED)));
  }
}
