package dev.kickstand.bot.moderation.words;

import com.google.re2j.PatternSyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compiles with RE2/J. Its matching is bounded but its compiler is not, so that is guarded. */
final class Re2 {
  private static final Pattern COUNT = Pattern.compile("(\\)?)\\{(?:\\d+,)?(\\d{1,9}),?}");
  private static final Pattern CASE_FLAG = Pattern.compile("\\(\\?[a-zA-Z]*i");
  private static final Pattern CHARACTER =
      Pattern.compile("\\\\x\\{0*(\\p{XDigit}{1,6})}|\\\\?(.)");
  private static final int MAX_COPIES = 10_000;
  private static final int MAX_INSTRUCTIONS = 1_000;
  private static final String TOO_LARGE = "the regex is too large; lower its counts";

  /** RE2/J 1.8 loops for ever when it looks for the other case of these old Cyrillic letters. */
  private static final int FIRST_ENDLESS = 0x1C80;

  private static final int LAST_ENDLESS = 0x1C88;

  private Re2() {}

  static com.google.re2j.Pattern compile(String source, boolean ignoreCase) {
    if (copies(source) > MAX_COPIES) {
      throw new IllegalArgumentException(TOO_LARGE);
    }
    if ((ignoreCase || CASE_FLAG.matcher(source).find()) && reachesEndlessLetters(source)) {
      throw new IllegalArgumentException(
          "a regex that takes in U+1C80 to U+1C88 cannot ignore case; drop its i flag");
    }
    try {
      var pattern = com.google.re2j.Pattern.compile(ignoreCase ? "(?i)" + source : source);
      if (pattern.programSize() > MAX_INSTRUCTIONS) {
        throw new IllegalArgumentException(TOO_LARGE);
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "the regex is not valid RE2 (which has no look-around or back-references): "
              + e.getDescription(),
          e);
    }
  }

  /** An upper bound. Counts are unrolled, and nested ones would fill the heap. */
  private static double copies(String source) {
    double ofGroups = 1;
    double ofSingles = 1;
    for (Matcher count = COUNT.matcher(source); count.find(); ) {
      int times = Math.max(1, Integer.parseInt(count.group(2)));
      if (count.group(1).isEmpty()) {
        ofSingles = Math.max(ofSingles, times);
      } else {
        ofGroups *= times;
      }
    }
    return ofGroups * ofSingles;
  }

  private static boolean reachesEndlessLetters(String source) {
    int[] characters =
        CHARACTER
            .matcher(source)
            .results()
            .mapToInt(
                each ->
                    each.group(1) == null
                        ? each.group(2).codePointAt(0)
                        : Integer.parseInt(each.group(1), 16))
            .toArray();
    for (int i = 0; i < characters.length; i++) {
      int lowest =
          i >= 2 && characters[i - 1] == '-'
              ? Math.min(characters[i - 2], characters[i])
              : characters[i];
      if (lowest <= LAST_ENDLESS && characters[i] >= FIRST_ENDLESS) {
        return true;
      }
    }
    return false;
  }
}
