package dev.kickstand.bot.giveaway;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.handler.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * How a channel runs its giveaways.
 *
 * @param level the lowest that can enter
 * @param subscriberLuck how many times as likely a subscriber is to be drawn
 */
public record GiveawayOptions(Level level, int subscriberLuck) {
  public static final Setting<GiveawayOptions> SETTING =
      new Setting<>(
          "kickstand-giveaway", GiveawayOptions.class, new GiveawayOptions(Level.EVERYONE, 1));

  static final int MAX_LUCK = 10;

  public GiveawayOptions {
    level = requireNonNullElse(level, Level.EVERYONE);
  }

  Map<String, String> problems() {
    return new Problems().between("subscriberLuck", subscriberLuck, 1, MAX_LUCK).byField();
  }

  /** What viewers should know before they enter, a sentence each. */
  List<String> terms() {
    List<String> terms = new ArrayList<>();
    if (level != Level.EVERYONE) {
      terms.add("It is for the level " + level.key() + " and above.");
    }
    if (subscriberLuck > 1) {
      terms.add("Subscribers have " + subscriberLuck + " times the chance.");
    }
    return terms;
  }
}
