package dev.kickstand.dashboard.page;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Words;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.event.User;
import dev.kickstand.http.Params;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Numbers, times and names as the pages and the commands write them. */
public final class TextFormat {
  private TextFormat() {}

  public static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** "1 timer", "2,000 commands", "3 entries". */
  public static String count(long value, String noun) {
    return number(value) + " " + Words.nounFor(value, noun);
  }

  /** In its largest unit that leaves a useful number. */
  public static String span(Duration time) {
    if (time.toSeconds() < 120 && time.toSeconds() != 60) {
      return count(time.toSeconds(), "second");
    } else if (time.toMinutes() < 120 && time.toMinutes() != 60) {
      return count(time.toMinutes(), "minute");
    }
    return time.toHours() < 48 ? count(time.toHours(), "hour") : count(time.toDays(), "day");
  }

  public static String ago(Instant then, Instant now) {
    Duration passed = Duration.between(then, now).truncatedTo(ChronoUnit.MINUTES);
    return passed.toMinutes() < 1 ? "just now" : span(passed) + " ago";
  }

  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  public static String sentence(String clause) {
    return capital(clause) + (clause.endsWith(".") ? "" : ".");
  }

  /** Whom a level admits. */
  public static String audience(Level level) {
    return switch (level) {
      case EVERYONE -> "Everyone";
      case SUBSCRIBER -> "Subscribers and up";
      case REGULAR -> "Regulars and up";
      case VIP -> "VIPs and up";
      case MODERATOR -> "Moderators";
      case BROADCASTER -> "The streamer";
    };
  }

  public static String name(ChannelRecord channel) {
    User owner = channel.owner();
    return owner.name().isBlank() && owner.login().isBlank()
        ? "Account " + owner.id()
        : Words.nameOf(owner);
  }

  /** The first character, for a tile that stands in for a picture. */
  public static String initial(String name) {
    return name.isEmpty() ? "?" : Character.toString(Character.toUpperCase(name.codePointAt(0)));
  }

  public static String withQuery(String path, Params query) {
    return query.names().isEmpty() ? path : path + "?" + query.encoded();
  }
}
