package dev.kickstand.bot.command;

import dev.kickstand.bot.access.Level;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The command that a line names, and whether its sender may call it. Cooldowns, the state of the
 * stream and the channel's grants are looked at only when it runs.
 *
 * @param keyword what called it, if that was not its name
 */
public record Match(
    Command command, Command.Terms terms, Verdict verdict, @Nullable String keyword) {
  public Match(Command command, Command.Terms terms, Verdict verdict) {
    this(command, terms, verdict, null);
  }

  /** Whether it fires, or else why not. */
  public enum Verdict {
    FIRES,
    DISABLED,
    FROM_OTHER_CHANNEL,
    LEVEL_TOO_LOW
  }

  static Match of(Command command, ChatMessage line, Settings settings) {
    CommandSettings general = settings.get(CommandSettings.SETTING);
    Command.Terms terms = command.terms(general);
    Verdict verdict;
    if (terms.disabled()) {
      verdict = Verdict.DISABLED;
    } else if (line.fromOtherChannel() && !(general.answerSharedChat() && isOpen(terms))) {
      verdict = Verdict.FROM_OTHER_CHANNEL;
    } else {
      verdict = terms.level().admits(line, settings) ? Verdict.FIRES : Verdict.LEVEL_TOO_LOW;
    }
    return new Match(command, terms, verdict);
  }

  Match through(String foundKeyword) {
    return new Match(command, terms, verdict, foundKeyword);
  }

  public boolean fires() {
    return verdict == Verdict.FIRES;
  }

  /** The verdict in a sentence. */
  public String reason(CommandSettings settings) {
    String level = terms.level().key();
    return (command instanceof BuiltIn ? "The built-in command " : "The custom command ")
        + settings.typed(command.name())
        + switch (verdict) {
          case FIRES ->
              (keyword == null ? " answers" : " answers the keyword \"" + keyword + "\"")
                  + ": it is open to "
                  + level
                  + (isOpen(terms) ? "." : " and above.");
          case DISABLED -> " is turned off.";
          case FROM_OTHER_CHANNEL -> " ignores messages typed in another channel.";
          case LEVEL_TOO_LOW -> " is only for " + level + " and above.";
        };
  }

  /** Standing in another channel counts for nothing here. */
  private static boolean isOpen(Command.Terms terms) {
    return terms.level() == Level.EVERYONE;
  }
}
