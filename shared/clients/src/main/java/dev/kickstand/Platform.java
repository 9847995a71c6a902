package dev.kickstand;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A streaming platform on which channels can connect. */
public enum Platform {
  KICK("Kick"),
  TWITCH("Twitch");

  private final String title;

  Platform(String title) {
    this.title = title;
  }

  public static Optional<Platform> named(String key) {
    return Arrays.stream(values()).filter(each -> each.key().equalsIgnoreCase(key)).findFirst();
  }

  /** The name in routes, settings and channel ids: {@code kick}. */
  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name shown to people: {@code Kick}. */
  public String title() {
    return title;
  }
}
