package dev.kickstand.outbox;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into chat messages: between words where it can, and never inside a grapheme. */
public final class MessageSplitter {
  private static final Pattern BREAKS = Pattern.compile("[\\s\\p{Cc}\\u2028\\u2029]+");
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final Pattern CODE_POINT = Pattern.compile("(?s)(.)");

  /** Where we cut is our doing, so a later part must not read as a command to some other bot. */
  private static final String COMMAND_MARKS = "!/.";

  private static final String CONTINUED = "… ";

  private final Predicate<String> fits;
  private final List<String> parts = new ArrayList<>();
  private String current = "";

  private MessageSplitter(Predicate<String> fits) {
    this.fits = fits;
  }

  /** Line breaks and other control characters become spaces. Blank text has no parts. */
  public static List<String> split(String text, Predicate<String> fits) {
    String flat = BREAKS.matcher(text).replaceAll(" ").trim();
    if (flat.isEmpty() || fits.test(flat)) {
      return flat.isEmpty() ? List.of() : List.of(flat);
    }
    MessageSplitter splitter = new MessageSplitter(fits);
    BREAKS
        .splitAsStream(flat)
        .forEach(word -> splitter.add(" ", word, List.of(GRAPHEME, CODE_POINT)));
    splitter.parts.add(splitter.current);
    return List.copyOf(splitter.parts);
  }

  /** Adds a piece whole if any message can hold it, and otherwise cut by the next finer pattern. */
  private void add(String separator, String piece, List<Pattern> finer) {
    String joined = current.isEmpty() ? piece : current + separator + piece;
    String alone = COMMAND_MARKS.indexOf(piece.charAt(0)) < 0 ? piece : CONTINUED + piece;
    if (fits.test(joined)) {
      current = joined;
    } else if (fits.test(alone) || finer.isEmpty()) {
      parts.add(current);
      current = alone;
    } else {
      Matcher smaller = finer.get(0).matcher(piece);
      while (smaller.find()) {
        add(smaller.start() == 0 ? separator : "", smaller.group(), finer.subList(1, finer.size()));
      }
    }
  }
}
