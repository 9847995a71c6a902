package dev.kickstand.kick.connector;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a line that Kick refused for its symbols. Kick does not say how many it allows. */
final class PlainText {
  private static final int PUNCTUATION_KEPT = 5;

  /** Letters and digits with their accents, but not the marks that make a digit an emoji. */
  private static final String RUN = "[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M}&&[^\\x{FE0F}\\x{20E3}]]*";

  private static final Pattern JOINER = Pattern.compile("[.,:'’/_-]");

  /** With a scheme, or a host with its path. It ends before the sentence's own punctuation. */
  private static final String LINK =
      "(?:https?://[^\\s/]|(?:[\\w.+-]++@)?(?:[\\p{L}\\p{N}-]++\\.)+\\p{L}{2,}+(?=[/?#:]\\S|\\P{Alnum}|$))"
          + "(?:[\\p{L}\\p{N}\\p{Punct}&&[^<>\"]]*(?:[\\p{L}\\p{N}/=_#-]|(?<=\\(\\w{1,40})\\)))?";

  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?=[\\p{L}\\p{N}])(?<link>"
              + LINK
              + ")|"
              + RUN
              + "(?:"
              + JOINER.pattern()
              + RUN
              + ")*");

  private PlainText() {}

  /**
   * The words and the whole links, with a little of the punctuation inside words, as in "don't" and
   * "1.5". It starts with a letter or digit, so it can never turn into a command. Absent if that
   * leaves nothing, or changes nothing.
   */
  static Optional<String> of(String text) {
    StringJoiner plain = new StringJoiner(" ");
    long punctuationLeft = PUNCTUATION_KEPT;
    Matcher words = WORD.matcher(ChatMapper.EMOTE.matcher(text).replaceAll(" $1 "));
    while (words.find()) {
      String word = words.group();
      long punctuation = JOINER.matcher(word).results().count();
      if (words.group("link") != null) {
        plain.add(word);
      } else if (punctuation <= punctuationLeft) {
        punctuationLeft -= punctuation;
        plain.add(word);
      } else {
        plain.add(JOINER.matcher(word).replaceAll(" "));
      }
    }
    return Optional.of(plain.toString()).filter(line -> !line.isEmpty() && !line.equals(text));
  }
}
