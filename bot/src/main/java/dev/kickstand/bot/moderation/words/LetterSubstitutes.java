package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Folded;
import java.util.function.IntPredicate;

/** Digits and signs that may stand for a letter, as in sp4m. They are also read as themselves. */
final class LetterSubstitutes {
  private static final int SHORTEST_WORD = 3;

  private LetterSubstitutes() {}

  /** What else the character here may be. */
  static String readings(String text, int at) {
    return switch (text.charAt(at)) {
      case '0' -> "o";
      case '1' -> "il";
      case '3' -> "e";
      case '4', '@' -> "a";
      case '5', '$' -> "s";
      case '7' -> "t";
      case '!' -> at + 1 < text.length() && Character.isLetter(text.charAt(at + 1)) ? "i" : "";
      case '-', '_' -> " ";
      default -> "";
    };
  }

  /** Whether a match reads as the phrase. A number, a model name or the end of cl@ss does not. */
  static boolean arePlausible(Phrase phrase, Folded line, int start, int end) {
    String text = line.text();
    String key = phrase.key();
    if (text.startsWith(key, start)) {
      return true;
    }
    boolean startsInWord =
        !phrase.openStart() && text.charAt(start) != key.charAt(0) && line.hasWordUpTo(start);
    boolean endsInWord =
        !phrase.openEnd()
            && text.charAt(end - 1) != key.charAt(key.length() - 1)
            && line.hasWordFrom(end);
    String match = text.substring(start, end);
    long addedDigits = count(match, Character::isDigit) - count(key, Character::isDigit);
    long letters = count(match, Character::isLetter);
    boolean looksLikeWord =
        count(key, Character::isLetter) == 0
            || key.indexOf(Phrase.WILDCARD) >= 0
            || (letters >= Math.max(1, addedDigits) && match.length() >= SHORTEST_WORD);
    // TI7 and AS5 are names with a number.
    boolean numbered =
        match.length() <= SHORTEST_WORD
            && Character.isDigit(match.charAt(match.length() - 1))
            && Character.isLetter(key.charAt(key.length() - 1))
            && !line.hasWordUpTo(start)
            && !line.hasWordFrom(end);
    return looksLikeWord && !numbered && !startsInWord && !endsInWord;
  }

  private static long count(String text, IntPredicate kind) {
    return text.chars().filter(kind).count();
  }
}
