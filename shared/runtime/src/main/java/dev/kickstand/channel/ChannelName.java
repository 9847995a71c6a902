package dev.kickstand.channel;

import dev.kickstand.Platform;
import dev.kickstand.event.User;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A channel as people write it: {@code kick:1001} or {@code kick:some-slug}. */
public record ChannelName(Platform platform, String name) {
  private static final Pattern FORM = Pattern.compile("(?:(\\w+):)?@?([\\w-]{1,64})");

  /** Reads one name. With a usual platform, the prefix may be left out. */
  public static Optional<ChannelName> parse(String text, @Nullable Platform usual) {
    Matcher parts =
        FORM.matcher(text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s*:\\s*", ":"));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String prefix = parts.group(1);
    return (prefix == null ? Optional.ofNullable(usual) : Platform.named(prefix))
        .map(platform -> new ChannelName(platform, parts.group(2)));
  }

  /**
   * Digits always mean the id, and the display name never counts. Otherwise a stranger could pick a
   * name that passes for an allowed account.
   */
  public boolean names(Platform on, User account) {
    boolean byId = name.chars().allMatch(Character::isDigit);
    return platform == on && name.equalsIgnoreCase(byId ? account.id() : account.login());
  }

  @Override
  public String toString() {
    return platform.key() + ":" + name;
  }
}
