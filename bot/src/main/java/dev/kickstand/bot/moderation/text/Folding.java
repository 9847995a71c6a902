package dev.kickstand.bot.moderation.text;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one character is compared as. The JDK's tables suffice; ICU would add 14 MB to a zip. */
final class Folding {
  /** Filled as characters are met. Threads that race store equal values. */
  private static final @Nullable String[] KNOWN =
      new String[Character.MIN_SUPPLEMENTARY_CODE_POINT];

  private Folding() {}

  /** Empty for what is invisible or a mere accent, and a space for any blank. */
  static String of(int c) {
    if (c >= KNOWN.length) {
      return compute(c);
    }
    String folded = KNOWN[c];
    if (folded == null) {
      folded = compute(c);
      KNOWN[c] = folded;
    }
    return folded;
  }

  private static String compute(int c) {
    if (Characters.isInvisible(c) || Character.getType(c) == Character.SURROGATE) {
      return "";
    }
    if (Characters.isBlank(c)) {
      return " ";
    }
    String single = Character.toString(LookAlikes.plain(c));
    String parts = Normalizer.normalize(single, Normalizer.Form.NFKD);
    if (isSign(c, parts)) {
      return single;
    }
    StringBuilder folded = new StringBuilder();
    // By way of capitals, so that ß meets ss, and ı meets i, in any locale.
    parts
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(part -> !isAccent(part))
        .flatMap(part -> Character.toString(part).toUpperCase(Locale.ROOT).codePoints())
        .map(Character::toLowerCase)
        .map(LookAlikes::plain)
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** Spelling out a sign such as ™ would glue letters to the word before it. */
  private static boolean isSign(int c, String parts) {
    boolean symbol = Character.getType(c) == Character.OTHER_SYMBOL;
    return parts.contains(" ") || (symbol && parts.codePointCount(0, parts.length()) > 1);
  }

  /** The marks of Indic scripts, Thai and kana spell other words, so they are not accents. */
  private static boolean isAccent(int c) {
    if (!Characters.isAttached(c) || Characters.isWrittenWithoutSpaces(c)) {
      return c == 0x0640; // The Arabic tatweel only stretches a word.
    }
    return switch (Character.UnicodeScript.of(c)) {
      case INHERITED, CYRILLIC, HEBREW, ARABIC -> true;
      default -> false;
    };
  }
}
