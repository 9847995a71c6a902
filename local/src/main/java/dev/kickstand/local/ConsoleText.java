package dev.kickstand.local;

import static java.util.stream.Collectors.joining;

import dev.kickstand.channel.ChannelRecord;
import java.util.Collection;

/** Lists and channels as the commands name them. */
public final class ConsoleText {
  private static final int MOST_NAMED = 5;

  private ConsoleText() {}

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
