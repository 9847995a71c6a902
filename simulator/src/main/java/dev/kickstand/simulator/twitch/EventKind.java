package dev.kickstand.simulator.twitch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The subscription types that the simulator has, each with a short name for {@code trigger}. */
enum EventKind {
  CHAT("channel.chat.message", "1", "user:read:chat"),
  DELETE("channel.chat.message_delete", "1", "user:read:chat"),
  FOLLOW("channel.follow", "2", "moderator:read:followers"),
  SUBSCRIBE("channel.subscribe", "1", "channel:read:subscriptions"),
  RENEW("channel.subscription.message", "1", "channel:read:subscriptions"),
  GIFT("channel.subscription.gift", "1", "channel:read:subscriptions"),
  CHEER("channel.cheer", "1", "bits:read"),
  RAID("channel.raid", "1", ""),
  BAN("channel.ban", "1", "channel:moderate"),
  METADATA("channel.update", "2", ""),
  ONLINE("stream.online", "1", ""),
  OFFLINE("stream.offline", "1", ""),
  REDEEM("channel.channel_points_custom_reward_redemption.add", "1", "channel:read:redemptions"),
  FULFILL(
      "channel.channel_points_custom_reward_redemption.update", "1", "channel:read:redemptions"),
  POLL("channel.poll.begin", "1", "channel:read:polls"),
  POLL_END("channel.poll.end", "1", "channel:read:polls"),
  PREDICTION("channel.prediction.begin", "1", "channel:read:predictions"),
  PREDICTION_END("channel.prediction.end", "1", "channel:read:predictions"),
  HYPE_TRAIN("channel.hype_train.begin", "2", "channel:read:hype_train"),
  SHIELD("channel.shield_mode.begin", "1", "moderator:read:shield_mode"),
  DISCONNECT("user.authorization.revoke", "1", "");

  private final String type;
  private final String version;
  private final String scope;

  EventKind(String type, String version, String scope) {
    this.type = type;
    this.version = version;
    this.scope = scope;
  }

  static Optional<EventKind> ofType(String type) {
    return Arrays.stream(values()).filter(kind -> kind.type.equals(type)).findFirst();
  }

  static EventKind named(String name) {
    return ofType(name)
        .or(() -> Arrays.stream(values()).filter(kind -> kind.shortName().equals(name)).findFirst())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Twitch has no event '"
                        + name
                        + "'; try "
                        + String.join(
                            ", ", Arrays.stream(values()).map(EventKind::shortName).toList())));
  }

  static List<String> names() {
    return Stream.concat(
            Arrays.stream(values()).map(EventKind::shortName),
            Arrays.stream(values()).map(EventKind::type))
        .toList();
  }

  String type() {
    return type;
  }

  String version() {
    return version;
  }

  boolean needsScope() {
    return !scope.isEmpty();
  }

  /** The scope to manage something also lets an app hear of it. */
  boolean allowedBy(Set<String> scopes) {
    return !needsScope()
        || scopes.contains(scope)
        || scopes.contains(scope.replace("channel:read:", "channel:manage:"));
  }

  /** The condition's fields. The first names the channel, and the last whose scope counts. */
  List<String> condition() {
    return switch (this) {
      case CHAT, DELETE -> List.of("broadcaster_user_id", "user_id");
      case FOLLOW, SHIELD -> List.of("broadcaster_user_id", "moderator_user_id");
      case RAID -> List.of("to_broadcaster_user_id");
      case DISCONNECT -> List.of("client_id");
      default -> List.of("broadcaster_user_id");
    };
  }

  private String shortName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
