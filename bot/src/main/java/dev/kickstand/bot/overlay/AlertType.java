package dev.kickstand.bot.overlay;

import dev.kickstand.bot.text.Words;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What an alert can be for. */
public enum AlertType {
  FOLLOW("New follower", "$(user) followed!", "", "chime", ""),
  SUBSCRIPTION("New subscriber", "$(user) subscribed!", "", "fanfare", ""),
  RENEWAL(
      "Renewed subscription",
      "$(user) has subscribed for $(months) months!",
      "months",
      "fanfare",
      "months"),
  GIFTS("Gifted subscriptions", "$(user) gifted $(gifts)!", "gifts", "fanfare", "amount gifts"),
  TIP("Tip", "$(user) sent $(amount) $(currency)!", "KICKs or Bits", "coins", "amount currency"),
  RAID("Raid", "$(user) is raiding with $(viewers) viewers!", "viewers", "horn", "viewers"),
  REDEMPTION("Reward", "$(user) redeemed $(reward)!", "points", "pop", "reward cost");

  private final String title;
  private final String text;
  private final String unit;
  private final String sound;
  private final String variables;

  AlertType(String title, String text, String unit, String sound, String variables) {
    this.title = title;
    this.text = text;
    this.unit = unit;
    this.sound = sound;
    this.variables = variables;
  }

  public static Optional<AlertType> named(String key) {
    return Stream.of(values()).filter(type -> type.key().equals(key)).findFirst();
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** What its threshold counts; empty if it has no amount. */
  public String unit() {
    return unit;
  }

  public Set<String> variables() {
    return new LinkedHashSet<>(Words.of("user " + variables));
  }

  /** Whether a viewer can write something with it. */
  public boolean hasMessage() {
    return this == TIP || this == REDEMPTION;
  }

  OverlaySettings.Alert defaults() {
    return new OverlaySettings.Alert(false, text, this == FOLLOW ? 5 : 8, 0, "card", sound, false);
  }
}
