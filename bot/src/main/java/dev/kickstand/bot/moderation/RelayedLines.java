package dev.kickstand.bot.moderation;

import dev.kickstand.bot.access.Level;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.function.Predicate;

/**
 * Holds a line from another chat against a channel's filters. A rank there counts for nothing here.
 */
public final class RelayedLines {
  private RelayedLines() {}

  /** Banned words are left to the relay. An emote is posted as its name, which could be a link. */
  public static boolean breakARule(ChatMessage line, String posted, Settings settings) {
    return breaks(line.fragments(), rule -> rule != Rule.WORDS && rule != Rule.LINKS, settings)
        || breaks(List.of(new ChatMessage.Text(posted)), Rule.LINKS::equals, settings);
  }

  private static boolean breaks(
      List<ChatMessage.Fragment> fragments, Predicate<Rule> applies, Settings settings) {
    return RuleChecker.inspect(
            fragments, settings, (rule, exempt) -> !applies.test(rule) || exempt == Level.EVERYONE)
        .isPresent();
  }
}
