package dev.kickstand.bot.access;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Role;
import dev.kickstand.handler.Settings;
import java.util.Locale;
import java.util.stream.Stream;

/** A rung on the ladder of chatters, lowest first. Each admits everyone on the rungs above it. */
public enum Level {
  EVERYONE(Role.VIEWER),
  SUBSCRIBER(Role.SUBSCRIBER),
  /** Those on the channel's list of {@link Regulars}. No platform has such a role. */
  REGULAR(Role.VIP),
  VIP(Role.VIP),
  MODERATOR(Role.MODERATOR),
  BROADCASTER(Role.BROADCASTER);

  private final Role sufficientRole;

  Level(Role sufficientRole) {
    this.sufficientRole = sufficientRole;
  }

  /** The level that admits this role and those above, and nobody else. */
  public static Level of(Role role) {
    return Stream.of(values())
        .filter(level -> level != REGULAR && level.sufficientRole.atLeast(role))
        .findFirst()
        .orElseThrow();
  }

  /** The highest level that admits the line's sender. */
  public static Level of(ChatMessage line, Settings settings) {
    return Stream.of(values())
        .filter(level -> level.admits(line, settings))
        .reduce(EVERYONE, (lower, higher) -> higher);
  }

  /** Whether the line's sender stands at this level or above. Cheap enough for a filter. */
  public boolean admits(ChatMessage line, Settings settings) {
    return line.role().atLeast(sufficientRole)
        || (compareTo(REGULAR) <= 0 && Regulars.includeSender(line, settings));
  }

  /** The name in settings and in chat: {@code moderator}. */
  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
