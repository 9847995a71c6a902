package dev.kickstand.platform;

import dev.kickstand.event.Role;
import java.util.Set;

/** The role that a chatter's badges stand for. Kick and Twitch name them alike. */
public final class BadgeRoles {
  private BadgeRoles() {}

  public static Role of(Set<String> badges) {
    if (badges.contains("moderator")) {
      return Role.MODERATOR;
    }
    if (badges.contains("vip")) {
      return Role.VIP;
    }
    return badges.contains("subscriber") || badges.contains("founder")
        ? Role.SUBSCRIBER
        : Role.VIEWER;
  }
}
