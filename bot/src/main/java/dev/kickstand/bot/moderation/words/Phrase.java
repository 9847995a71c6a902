package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Characters;
import dev.kickstand.bot.moderation.text.Folded;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A word, or several.
 *
 * @param key folded, and without the wildcards at its ends
 * @param openStart whether it may begin inside a word
 * @param openEnd whether it may end inside a word
 */
record Phrase(String text, String key, boolean openStart, boolean openEnd) implements WordEntry {
  static final char WILDCARD = '*';

  private static final Pattern WILDCARDS = Pattern.compile("\\*+");
  private static final Pattern OPEN_ENDS = Pattern.compile("^[* ]+|[* ]+$");

  static Phrase parse(String text) {
    String folded = Folded.of(text).text().strip();
    String key =
        folded.indexOf(WILDCARD) < 0
            ? folded
            : OPEN_ENDS.matcher(WILDCARDS.matcher(folded).replaceAll("*")).replaceAll("");
    if (key.isEmpty()) {
      throw new IllegalArgumentException(
          folded.isEmpty()
              ? "an entry is empty"
              : "an entry of wildcards alone would match every message");
    }
    // f*** is how people write a word that they would rather not; it does not mean every word with
    // an f.
    if (folded.startsWith("**") || folded.endsWith("**")) {
      return new Phrase(text, folded.replace(WILDCARD, Trie.ASTERISK), false, false);
    }
    boolean openStart = folded.startsWith("*") && !folded.startsWith("* ");
    boolean openEnd = folded.endsWith("*") && !folded.endsWith(" *");
    return new Phrase(text, key, openStart, openEnd);
  }

  /** Lists put spaces into Japanese phrases that nobody types there. */
  List<String> spellings() {
    return key.contains(" ") && key.codePoints().anyMatch(Characters::isWrittenWithoutSpaces)
        ? List.of(key, key.replace(" ", ""))
        : List.of(key);
  }
}
