package dev.kickstand.bot.moderation.links;

import dev.kickstand.bot.moderation.text.Folded;
import java.util.List;
import java.util.regex.Pattern;

/** The signs that a line advertises. It reads text that is {@link Folded}. */
public final class Advertising {
  /** What is on sale, in the languages in which it most often is. */
  static final String AUDIENCE =
      "(?:v[il1]ew(?:ers?|s|bots?)|foll?[oe]{1,2}w(?:e?rs?|s)|primes|chatters|chat ?bots|subscribers|espectadores|seguidores|zuschauer|"
          + folded("izleyici|takipçi|зрител|подписчик|фолловер")
          + ")\\p{L}{0,3}";

  private static final List<String> STEMS =
      List.of(
          folded(
                  "ewer|ews|ewbot|foll|folo|fole|primes|chatter|chat bot|chatbot|subscr|espect|seguid|zusch|izley|takip|зрител|подпис|фоллов|promot")
              .split("\\|", -1));

  private static final String KINDS =
      "(?: (?:and|&|real|live|more|best|cheap|ai|active|twitch|kick|[\\d,.]+k?))*";
  private static final Pattern MENTIONS_AUDIENCE =
      Pattern.compile("(?:" + AUDIENCE + "|promot(?:e|ion))(?![\\p{L}\\p{N}_])");
  private static final int LONGEST_WORD = 12;

  /** "Free" and "best" are said in earnest too, so they count only beside an address. */
  private static final Pattern SELLING =
      word(
          "(?:cheap(?:est)?|buy|purchase|order|"
              + folded("купить|накрутка")
              + ")"
              + KINDS
              + " "
              + AUDIENCE);

  private static final Pattern PRAISING =
      word("(?:best|top|free|real|get|more|ai|live)" + KINDS + " " + AUDIENCE);
  private static final Pattern SPACE_HINT =
      word("(?:remove|delete|without|no)(?: the)? spaces?\\b(?: ?[)\\]@]|$)|remove (?:the )?space");

  private Advertising() {}

  /** It looks only at the words that hold a stem, which spares most lines any regex. */
  public static boolean mentionsAudience(String text) {
    for (String stem : STEMS) {
      for (int at = text.indexOf(stem); at >= 0; at = text.indexOf(stem, at + 1)) {
        int start = at;
        while (start > 0 && at - start < LONGEST_WORD && isInName(text.charAt(start - 1))) {
          start--;
        }
        if (MENTIONS_AUDIENCE.matcher(text).region(start, text.length()).lookingAt()) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean sellsAudience(String text) {
    return SELLING.matcher(text).find();
  }

  static boolean praisesAudience(String text) {
    return PRAISING.matcher(text).find();
  }

  /** Spam bots tell their readers how to put the address together. */
  public static boolean tellsToRemoveSpace(String text) {
    return text.contains("space") && SPACE_HINT.matcher(text).find();
  }

  private static boolean isInName(char c) {
    return Character.isLetter(c) || c == '_';
  }

  private static Pattern word(String regex) {
    return Pattern.compile("(?<!\\p{L})(?:" + regex + ")(?!\\p{L})");
  }

  private static String folded(String words) {
    return Folded.of(words).text();
  }
}
