package dev.kickstand.bot.text;

import dev.kickstand.event.User;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts chat into words, and compares names as a chatter expects. */
public final class Words {
  /** No name is longer, and normalising can make a text eighteen times its size. */
  private static final int LONGEST_NORMALISED = 200;

  private static final int BLANK_BRAILLE = 0x2800;
  private static final int LAST_BRAILLE = 0x28FF;

  private Words() {}

  /** The words of a text, without the padding that chat clients add. */
  public static List<String> of(String text) {
    return first(Integer.MAX_VALUE, text);
  }

  /** Like {@link #of}, but reads no further than it must. */
  public static List<String> first(int count, String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int at = 0;
    while (at <= text.length() && words.size() < count) {
      int next = at < text.length() ? text.codePointAt(at) : ' ';
      at += Character.charCount(next);
      if (isSpace(next)) {
        if (!word.codePoints().allMatch(Words::isInvisible)) {
          words.add(withoutStrayBlanks(word.toString()));
        }
        word.setLength(0);
      } else if (next == BLANK_BRAILLE || !isPadding(next)) {
        word.appendCodePoint(next);
      }
    }
    return words;
  }

  /** The form in which names are compared. I, ı, İ and i are one letter, whatever the locale. */
  public static String fold(String name) {
    if (name.length() > LONGEST_NORMALISED || name.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
      return name.toLowerCase(Locale.ROOT);
    }
    StringBuilder folded = new StringBuilder();
    Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(c -> !isInvisible(c))
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(c)));
    return folded.toString().replace("i\u0307", "i");
  }

  public static String withoutMention(String name) {
    return name.startsWith("@") ? name.substring(1) : name;
  }

  /** A name to show for someone, since a platform can leave one of theirs blank. */
  public static String nameOf(User user) {
    return Stream.of(user.name(), user.login())
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse("someone");
  }

  /** "1 timer", "3 entries". */
  public static String counted(long amount, String noun) {
    return amount + " " + nounFor(amount, noun);
  }

  /** The form of a regular noun that follows this number. */
  public static String nounFor(long amount, String noun) {
    if (amount == 1) {
      return noun;
    }
    return noun.endsWith("ry") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
  }

  /** A short list for a chat line: "a, b and c", or "a, b and 12 more" of a larger total. */
  public static String listed(List<String> names, long total) {
    List<String> parts = new ArrayList<>(names);
    if (total > names.size()) {
      parts.add((total - names.size()) + " more");
    }
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** The text, ended with an ellipsis between two whole characters if it is too long. */
  public static String shortened(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    Matcher grapheme = Pattern.compile("\\X").matcher(text);
    int end = 0;
    while (grapheme.find() && grapheme.end() < length) {
      end = grapheme.end();
    }
    return text.substring(0, end) + "…";
  }

  static boolean isInvisible(int c) {
    boolean variationSelector = c >= 0xFE00 && c <= 0xFE0F;
    return variationSelector || isPadding(c) || Character.getType(c) == Character.FORMAT;
  }

  static boolean isSpace(int c) {
    return Character.isSpaceChar(c) || Character.isISOControl(c);
  }

  /** Pictures are drawn in braille, and there its blank cell is background and not padding. */
  private static String withoutStrayBlanks(String word) {
    boolean stray =
        word.indexOf(BLANK_BRAILLE) >= 0
            && word.chars().noneMatch(c -> c > BLANK_BRAILLE && c <= LAST_BRAILLE);
    return stray ? word.replace(Character.toString(BLANK_BRAILLE), "") : word;
  }

  /**
   * What clients append to get a repeated line past the platform. These share no Unicode category,
   * and other invisible characters must stay, because emoji and several scripts are built with
   * them.
   */
  private static boolean isPadding(int c) {
    return c == 0xE0000
        || c == 0x034F
        || c == 0x206D
        || c == 0x200B
        || c == BLANK_BRAILLE
        || c == 0x3164;
  }
}
