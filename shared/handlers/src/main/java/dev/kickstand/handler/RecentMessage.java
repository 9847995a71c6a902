package dev.kickstand.handler;

import dev.kickstand.event.Role;
import dev.kickstand.event.User;
import java.time.Duration;
import java.time.Instant;

/**
 * A chat message of the last minutes, from {@link Channel#recentChat}.
 *
 * @param at when it was sent, to the second
 * @param text with each emote as its name
 */
public record RecentMessage(String messageId, Instant at, User sender, Role role, String text) {
  /** How far back messages can be read. */
  public static final Duration KEPT = Duration.ofMinutes(15);
}
