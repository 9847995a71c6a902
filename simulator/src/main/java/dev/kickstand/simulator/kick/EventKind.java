package dev.kickstand.simulator.kick;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Kick's event types, by the short names that triggers take. */
enum EventKind {
  CHAT("chat.message.sent"),
  FOLLOW("channel.followed"),
  SUBSCRIBE("channel.subscription.new"),
  RENEW("channel.subscription.renewal"),
  GIFT("channel.subscription.gifts"),
  KICKS("kicks.gifted"),
  REDEEM("channel.reward.redemption.updated"),
  ONLINE("livestream.status.updated"),
  OFFLINE("livestream.status.updated"),
  METADATA("livestream.metadata.updated"),
  BAN("moderation.banned");

  final String type;

  EventKind(String type) {
    this.type = type;
  }

  /** Takes a short name or a type. The type of the two stream events means going live. */
  static EventKind named(String name) {
    return Stream.of(values())
        .filter(kind -> kind.shortName().equals(name) || kind.type.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "Kick has no event '" + name + "'; choose from " + String.join(", ", names())));
  }

  static List<String> names() {
    return Stream.concat(
            Stream.of(values()).map(EventKind::shortName),
            Stream.of(values()).map(kind -> kind.type).distinct())
        .toList();
  }

  static boolean isType(String type) {
    return Stream.of(values()).anyMatch(kind -> kind.type.equals(type));
  }

  private String shortName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
