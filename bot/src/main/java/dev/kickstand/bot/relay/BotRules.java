package dev.kickstand.bot.relay;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.moderation.RelayedLines;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.RelayRules;
import dev.kickstand.handler.Settings;
import java.util.BitSet;

/** Relays go by the same commands and word lists as the rest of the bot. */
record BotRules(Commands commands) implements RelayRules {

  @Override
  public boolean isCommand(ChatMessage line, Settings settings) {
    return commands.isCommand(line, settings);
  }

  @Override
  public BitSet banned(String text, Settings settings) {
    BitSet chars = new BitSet();
    Moderation.bannedSpans(text, settings).forEach(span -> chars.set(span.start(), span.end()));
    return chars;
  }

  @Override
  public boolean isFiltered(ChatMessage line, String posted, Settings target) {
    return RelayedLines.breakARule(line, posted, target);
  }
}
