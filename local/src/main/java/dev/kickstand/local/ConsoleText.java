package dev.kickstand.local;

import static java.util.stream.Collectors.joining;

import dev.kickstand.channel.ChannelRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Locale;

/** Numbers, times and lists as a person would say them. */
public final class ConsoleText {
  private static final int MOST_NAMED = 5;

  private ConsoleText() {}

  /** "1 channel", "2 channels". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  public static String ago(Instant time, Instant now) {
    Duration age = Duration.between(time, now);
    if (age.toMinutes() < 1) {
      return "just now";
    }
    if (age.toHours() < 2) {
      return count(age.toMinutes(), "minute") + " ago";
    }
    return (age.toDays() < 2 ? count(age.toHours(), "hour") : count(age.toDays(), "day")) + " ago";
  }

  /** The first few, and how many more there are. */
  public static String some(Collection<?> all) {
    String named = all.stream().limit(MOST_NAMED).map(String::valueOf).collect(joining(", "));
    return all.size() <= MOST_NAMED ? named : named + " and " + (all.size() - MOST_NAMED) + " more";
  }

  /** "kick:1001 (some-slug)". An account can lack a name. */
  public static String channel(ChannelRecord channel) {
    String login = channel.owner().login();
    return channel.id() + (login.isEmpty() ? "" : " (" + login + ")");
  }
}
