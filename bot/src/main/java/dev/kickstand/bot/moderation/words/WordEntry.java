package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.moderation.text.Characters;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;

/** One entry of a word list, understood. */
sealed interface WordEntry permits Phrase, Regex {
  int MAX_LENGTH = 300;

  /** As it is stored and shown: one printable line. */
  String text();

  /** Throws {@link IllegalArgumentException} with what is wrong, in words for the list's owner. */
  static WordEntry parse(String written) {
    String text = normalized(written);
    if (text.indexOf('\uFFFD') >= 0) {
      throw new IllegalArgumentException(
          "a letter was lost in an earlier conversion and is now U+FFFD; retype it");
    }
    return Regex.isWritten(text) ? Regex.parse(text) : Phrase.parse(text);
  }

  /** One bad entry that was stored unchecked must not switch the others off. */
  static Stream<WordEntry> usable(String stored) {
    try {
      return Stream.of(parse(stored));
    } catch (IllegalArgumentException e) {
      return Stream.empty();
    }
  }

  /** Equal for duplicates. Accents count, since both spellings may be meant. */
  static String identity(String written) {
    String text = normalized(written);
    return Regex.isWritten(text) ? Regex.marked(text) : text.toLowerCase(Locale.ROOT);
  }

  /** Composed, without invisible characters, and with single spaces. */
  static String normalized(String written) {
    if (written.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "an entry is longer than " + MAX_LENGTH + " characters; put each on a line of its own");
    }
    StringBuilder text = new StringBuilder(written.length());
    for (int at = 0; at < written.length(); at = written.offsetByCodePoints(at, 1)) {
      int c = written.codePointAt(at);
      if (!Characters.isBlank(c) && (!Characters.isInvisible(c) || shapes(text, c))) {
        text.appendCodePoint(c);
      } else if (Characters.isBlank(c)
          && !text.isEmpty()
          && text.charAt(text.length() - 1) != ' ') {
        text.append(' ');
      }
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
  }

  /** Joiners and selectors change how emoji, Persian and the Indic scripts are drawn. */
  private static boolean shapes(CharSequence before, int c) {
    return (c == 0x200C || c == 0x200D || c == 0xFE0F)
        && !before.isEmpty()
        && before.charAt(before.length() - 1) >= 0x0600;
  }
}
