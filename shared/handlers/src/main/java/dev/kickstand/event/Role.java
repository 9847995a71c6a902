package dev.kickstand.event;

/** A chatter's standing in the channel, from lowest to highest. */
public enum Role {
  VIEWER,
  SUBSCRIBER,
  VIP,
  MODERATOR,
  BROADCASTER;

  public boolean atLeast(Role other) {
    return compareTo(other) >= 0;
  }
}
