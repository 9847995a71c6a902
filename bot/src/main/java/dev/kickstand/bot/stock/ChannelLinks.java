package dev.kickstand.bot.stock;

import dev.kickstand.Platform;
import java.util.Optional;

/** The addresses of channels' pages. */
public final class ChannelLinks {
  private ChannelLinks() {}

  /** Absent for what cannot be a login, such as a viewer's attempt at another path. */
  public static Optional<String> of(Platform platform, String login) {
    String site = platform == Platform.KICK ? "https://kick.com/" : "https://twitch.tv/";
    return login.matches("[\\w-]{1,25}") ? Optional.of(site + login) : Optional.empty();
  }
}
