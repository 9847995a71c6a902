package dev.kickstand.handler;

import dev.kickstand.event.ChatMessage;
import java.util.BitSet;

/** What a bot decides about chat that is relayed to another channel. See {@link App#relayChat}. */
public interface RelayRules {

  /** Whether the line is meant for a bot. Such a line is not relayed. */
  boolean isCommand(ChatMessage line, Settings settings);

  /** The indexes of the text's chars that belong to words which a channel has banned. */
  BitSet banned(String text, Settings settings);

  /**
   * Whether the target would remove the line if a viewer had typed it there, banned words aside.
   *
   * @param posted the line's text as it would be posted
   */
  default boolean isFiltered(ChatMessage line, String posted, Settings target) {
    return false;
  }
}
