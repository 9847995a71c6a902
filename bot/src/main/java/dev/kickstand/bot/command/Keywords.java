package dev.kickstand.bot.command;

import dev.kickstand.bot.moderation.text.Folded;
import dev.kickstand.bot.moderation.words.TextPattern;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Optional;

/** What a keyword may be: a phrase, or a regex such as {@code ~/pattern/i}. */
public final class Keywords {
  /** For one command. */
  public static final int MAX = 50;

  /** Of all of a channel's regexes, compiled. Each of them reads every message. */
  public static final int MAX_REGEX_SIZE = 2000;

  public static final String TOO_MANY_REGEXES =
      "would make the channel's regexes too large together; write some as plain phrases";

  private static final int MAX_PHRASE = 100;
  private static final int MAX_REGEX = 300;

  private Keywords() {}

  /** Why it cannot be a keyword, if it cannot. It reads on from "the keywords". */
  public static Optional<String> problemIn(String keyword) {
    boolean isRegex = TextPattern.isWritten(keyword);
    int longest = isRegex ? MAX_REGEX : MAX_PHRASE;
    String cannot = "cannot include '" + Words.shortened(keyword, 40) + "': ";
    if (keyword.length() > longest) {
      return Optional.of(cannot + "it is longer than " + longest + " characters");
    }
    if (keyword.chars().anyMatch(Character::isISOControl)) {
      return Optional.of(cannot + "it has a line break or another control character");
    }
    if (!isRegex) {
      return folded(keyword).isEmpty() ? Optional.of(cannot + "it is blank") : Optional.empty();
    }
    try {
      var unused = TextPattern.parse(keyword);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(cannot + e.getMessage());
    }
  }

  /** Equal for two keywords that match the same messages. */
  public static String identity(String keyword) {
    return TextPattern.isWritten(keyword) ? keyword : folded(keyword);
  }

  /** Their share of {@link #MAX_REGEX_SIZE}. */
  public static int regexSize(List<String> keywords) {
    return keywords.stream()
        .flatMap(keyword -> regex(keyword).stream())
        .mapToInt(TextPattern::size)
        .sum();
  }

  /** Absent for a phrase, and for a regex that cannot be used. */
  static Optional<TextPattern> regex(String keyword) {
    try {
      return TextPattern.isWritten(keyword) && keyword.length() <= MAX_REGEX
          ? Optional.of(TextPattern.parse(keyword))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static String folded(String phrase) {
    return Folded.of(phrase).text().strip();
  }
}
