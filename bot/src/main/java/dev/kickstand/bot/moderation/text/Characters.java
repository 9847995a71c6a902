package dev.kickstand.bot.moderation.text;

import java.util.EnumSet;
import java.util.Set;

/** The kinds of character that moderation tells apart. */
public final class Characters {
  private static final Set<Character.UnicodeScript> WITHOUT_SPACES =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR,
          Character.UnicodeScript.TIBETAN);
  private static final int FIRST_THAI = 0x0E00;

  private Characters() {}

  /** Includes U+2800, the empty braille cell. */
  public static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x2800;
  }

  /** Goes beyond the format characters: chat clients append U+034F or U+E0000 to repeated lines. */
  public static boolean isInvisible(int c) {
    if (c < 0xA0) {
      return Character.isISOControl(c) && !Character.isWhitespace(c);
    }
    return switch (c) {
      case 0x034F, 0x115F, 0x1160, 0x17B4, 0x17B5, 0x2065, 0x3164, 0xFFA0 -> true;
      default ->
          Character.getType(c) == Character.FORMAT
              || (c >= 0x180B && c <= 0x180F)
              || (c >= 0xFE00 && c <= 0xFE0F)
              || (c >= 0xE0000 && c <= 0xE0FFF);
    };
  }

  /** Whether it is drawn as part of the character before: a mark, or the rest of a Korean block. */
  public static boolean isAttached(int c) {
    if (c < 0x0300) {
      return false;
    }
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK ->
          true;
      default -> c > 0x1160 && c <= 0x11FF;
    };
  }

  /** Japanese lengthens a vowel with U+30FC, which Unicode assigns to no script. */
  public static boolean isWrittenWithoutSpaces(int c) {
    return c >= FIRST_THAI
        && (c == 0x30FC
            || c == 0x3099
            || c == 0x309A
            || WITHOUT_SPACES.contains(Character.UnicodeScript.of(c)));
  }

  /** Whether it forms one word with a neighbour of the same kind. */
  public static boolean joinsWords(int c) {
    return (Character.isLetterOrDigit(c) || isAttached(c)) && !isWrittenWithoutSpaces(c);
  }
}
