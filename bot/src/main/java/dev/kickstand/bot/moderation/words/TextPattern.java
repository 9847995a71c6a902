package dev.kickstand.bot.moderation.words;

/** A regex written as in a word list, and with the same guards, for use outside one. */
public final class TextPattern {
  private final Regex regex;

  private TextPattern(Regex regex) {
    this.regex = regex;
  }

  /** Whether a text is meant as a regex, as {@code ~/pattern/i} is. */
  public static boolean isWritten(String text) {
    return Regex.isWritten(text);
  }

  /** Throws {@link IllegalArgumentException} with what is wrong, in words for its author. */
  public static TextPattern parse(String written) {
    Regex regex = Regex.parse(written);
    if (regex.isTooCostly()) {
      throw new IllegalArgumentException("the regex is too large; lower its counts");
    }
    return new TextPattern(regex);
  }

  /** A search takes time in proportion to this and to the text's length. */
  public int size() {
    return regex.size();
  }

  /** Looks at the text as it was typed. */
  public boolean isFoundIn(String text) {
    return regex.pattern().matcher(text).find();
  }
}
