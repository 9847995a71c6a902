package dev.kickstand.bot.moderation.words;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Folding makes some honest words equal to banned ones. Punishing those is worse than missing a
 * disguise, so the likeliest kinds are let through.
 */
final class FalsePositives {
  /** Letters of their own in the languages that use them, unlike a vowel with a stress mark. */
  private static final String DISTINCT_LETTERS = "åäæöøüñçğışčšžřěůąęłż";

  private static final String PERFECT_TWINS = "асеорхуο";
  private static final int SHORT = 5;
  private static final int VERY_SHORT = 3;

  /** Those of the distinct letters that the list uses, and so the channel's language has. */
  private final String nativeLetters;

  FalsePositives(List<Phrase> phrases) {
    String all = lowerCase(phrases.stream().map(Phrase::text).collect(joining()));
    nativeLetters =
        DISTINCT_LETTERS
            .chars()
            .filter(c -> all.indexOf(c) >= 0)
            .mapToObj(Character::toString)
            .collect(joining());
  }

  boolean explain(Phrase phrase, String typed) {
    String entry = lowerCase(phrase.text());
    String word = lowerCase(Normalizer.normalize(typed, Normalizer.Form.NFC));
    int length = phrase.key().length();
    if (isAscii(entry) && isForeignWord(word)) {
      return true;
    }
    if (isAscii(word)) {
      // English got is not Turkish göt.
      return length <= VERY_SHORT
          && entry.chars().anyMatch(c -> c != 'ı' && nativeLetters.indexOf(c) >= 0);
    }
    // Norwegian høre is not hore, nor Turkish sık sik.
    return length <= SHORT
        && !phrase.openStart()
        && !phrase.openEnd()
        && word.chars().anyMatch(c -> nativeLetters.indexOf(c) >= 0 && entry.indexOf(c) < 0);
  }

  /** Russian вот folds to bot, but is all in its own alphabet and does not look like it. */
  static boolean isForeignWord(String typed) {
    int[] letters = lowerCase(typed).chars().filter(Character::isLetter).toArray();
    return Arrays.stream(letters).anyMatch(c -> PERFECT_TWINS.indexOf(c) < 0)
        && (Arrays.stream(letters).allMatch(c -> (c >= 'а' && c <= 'я') || c == 'ё' || c == 'і')
            || Arrays.stream(letters).allMatch(c -> c >= 'ά' && c <= 'ώ'));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
