package dev.kickstand.bot.moderation.text;

import java.util.OptionalInt;

/** Finds a character, word or phrase that is said over and over. */
public final class Repetition {
  private static final int LONGEST_UNIT = 120;

  private Repetition() {}

  /** How often something stands back to back, if that is more often than the limit. */
  public static OptionalInt over(int limit, Folded folded) {
    // With a space after it, the last of a row of words is the same as the others.
    String text = folded.text().strip() + " ";
    int longest = Math.min(LONGEST_UNIT, text.length() / (limit + 1));
    for (int unit = 1; unit <= longest; unit++) {
      int times = longestEcho(text, unit) / unit + 1;
      if (times > limit) {
        return OptionalInt.of(times);
      }
    }
    return OptionalInt.empty();
  }

  /** The longest stretch in which each character equals the one so many places before it. */
  private static int longestEcho(String text, int distance) {
    int longest = 0;
    int run = 0;
    for (int at = distance; at < text.length(); at++) {
      run = text.charAt(at) == text.charAt(at - distance) ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
