package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.page.TextFormat;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;

/** Who may call a command and how often, as both kinds of command show it. */
final class CommandAccessFields {
  private CommandAccessFields() {}

  /** The fields, with the levels from the lowest one that may be chosen. */
  static Field[] fields(Level lowest) {
    return new Field[] {
      Field.choice(
          "level",
          "Who can use it",
          List.copyOf(EnumSet.range(lowest, Level.BROADCASTER)),
          TextFormat::audience),
      Field.number("cooldown.globalSeconds", "Global cooldown", "seconds")
          .hint("How long it then stays silent for everyone."),
      Field.number("cooldown.userSeconds", "User cooldown", "seconds")
          .hint("The same, for the viewer whom it answered."),
      Field.of(FieldType.SWITCH, "cooldown.moderatorsSkip", "Moderators skip the cooldowns")
    };
  }

  static String badge(Level level) {
    return level == Level.EVERYONE ? "" : TextFormat.audience(level);
  }

  static String badge(List<String> aliases, CommandSettings general) {
    List<String> few = aliases.stream().limit(3).map(general::typed).toList();
    return few.isEmpty()
        ? ""
        : (aliases.size() == 1 ? "Alias: " : "Aliases: ") + Words.listed(few, aliases.size());
  }

  static String globalBadge(Cooldown cooldown) {
    return cooldownBadge("Global cooldown", cooldown.globalSeconds());
  }

  static String userBadge(Cooldown cooldown) {
    return cooldownBadge("User cooldown", cooldown.userSeconds());
  }

  private static String cooldownBadge(String label, int seconds) {
    return seconds == 0 ? "" : label + " " + TextFormat.span(Duration.ofSeconds(seconds));
  }
}
