package dev.kickstand.bot.moderation.text;

import java.util.Arrays;

/**
 * A text with case, width, accents, invisible characters, look-alikes and extra spaces taken out.
 * It remembers where each of its characters came from.
 */
public final class Folded {
  /** Scripts below this have no marks that matter, so any mark on them is decoration. */
  private static final char FIRST_HEBREW = 0x0590;

  private final String original;
  private final String text;
  private final int[] origins;

  private Folded(String original, String text, int[] origins) {
    this.original = original;
    this.text = text;
    this.origins = origins;
  }

  public static Folded of(String original) {
    StringBuilder text = new StringBuilder(original.length());
    int[] origins = new int[original.length()];
    char last = 0;
    for (int at = 0; at < original.length(); ) {
      int c = original.codePointAt(at);
      String folded = Folding.of(c);
      if (!folded.isEmpty() && !addsNothing(folded.codePointAt(0), last)) {
        if (text.length() + folded.length() > origins.length) {
          origins = Arrays.copyOf(origins, 2 * (text.length() + folded.length()));
        }
        for (int i = 0; i < folded.length(); i++) {
          last = folded.charAt(i);
          origins[text.length()] = at;
          text.append(last);
        }
      }
      at += Character.charCount(c);
    }
    return new Folded(original, text.toString(), origins);
  }

  private static boolean addsNothing(int c, char last) {
    return c == ' ' ? last == ' ' : last < FIRST_HEBREW && Characters.isAttached(c);
  }

  public String original() {
    return original;
  }

  public String text() {
    return text;
  }

  /** Whether a word can begin or end here. In a script without spaces, it can at any letter. */
  public boolean isWordEdge(int at) {
    return !(hasWordFrom(at) && hasWordUpTo(at)) && isCharacterEdge(at);
  }

  public boolean isCharacterEdge(int at) {
    return at == text.length()
        || !(Character.isLowSurrogate(text.charAt(at))
            || Characters.isAttached(text.codePointAt(at)));
  }

  public boolean hasWordUpTo(int at) {
    return at > 0 && Characters.joinsWords(text.codePointBefore(at));
  }

  public boolean hasWordFrom(int at) {
    return at < text.length() && Characters.joinsWords(text.codePointAt(at));
  }

  /** Where a part that is not empty stands in the original, with the accents of its last letter. */
  public Span source(int start, int end) {
    int next = end;
    while (next < text.length() && origins[next] == origins[end - 1]) {
      next++;
    }
    return new Span(origins[start], next < text.length() ? origins[next] : original.length());
  }
}
