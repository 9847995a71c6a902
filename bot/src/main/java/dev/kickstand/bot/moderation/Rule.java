package dev.kickstand.bot.moderation;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a line can be removed for. A line that breaks several is charged with the first. */
public enum Rule {
  WORDS("that word is not allowed here", null),
  LINKS("please ask a moderator before you post a link", null),
  ADS("please do not advertise here", null),
  LENGTH("that message is too long", new Limit(300, 10, 500, "characters")),
  EMOTES("please use fewer emotes", new Limit(10, 0, 200, "emotes")),
  CAPS("please use fewer capitals", new Limit(70, 10, 99, "percent capitals")),
  SYMBOLS("please use fewer symbols", new Limit(50, 10, 99, "percent symbols")),
  REPEATS("please do not repeat yourself", new Limit(10, 2, 200, "repeats"));

  /** The most that a line may have: by default, and the range in which it can be set. */
  public record Limit(int standard, int lowest, int highest, String unit) {
    boolean admits(int value) {
      return value >= lowest && value <= highest;
    }

    String describe() {
      return "from " + lowest + " to " + highest + " " + unit;
    }
  }

  private final String warning;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and a string.
  private final @Nullable Limit limit;

  Rule(String warning, @Nullable Limit limit) {
    this.warning = warning;
    this.limit = limit;
  }

  /** The name in settings, in chat and in the log: {@code caps}. */
  @JsonValue
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Absent for the rules that count nothing. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  String warning() {
    return warning;
  }
}
