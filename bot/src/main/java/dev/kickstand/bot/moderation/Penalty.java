package dev.kickstand.bot.moderation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What happens to the sender. The line is deleted in each case. */
public enum Penalty {
  DELETE,
  TIMEOUT,
  BAN;

  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
