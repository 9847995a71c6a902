package dev.kickstand.bot.moderation;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Channel;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;

/** Lets one viewer post links for a short while. */
public final class Permits {
  public static final Duration LONGEST = Duration.ofHours(1);

  /** A line that was typed in time may be processed much later. */
  private static final Duration KEPT_FOR_LATE_LINES = Duration.ofDays(1);

  private Permits() {}

  /** Takes the name as a moderator types it, with or without {@code @}. */
  public static void grant(Channel channel, String login, Duration length) {
    Instant until = channel.now().plus(length);
    channel.memory().update(key(login), Instant.class, KEPT_FOR_LATE_LINES, old -> until);
  }

  static boolean cover(ChatMessage line, Channel channel) {
    return memoryKeys(line)
        .flatMap(key -> channel.memory().get(key, Instant.class).stream())
        .anyMatch(until -> line.at().isBefore(until));
  }

  /** Has the shown name too: that is what a moderator's client completes. */
  static Stream<String> memoryKeys(ChatMessage line) {
    return Stream.of(line.sender().login(), line.sender().name()).map(Permits::key).distinct();
  }

  /** Kick's logins have a hyphen where the name has an underscore. */
  private static String key(String name) {
    return "permit:"
        + name.strip().replaceFirst("^@", "").replace('-', '_').toLowerCase(Locale.ROOT);
  }
}
