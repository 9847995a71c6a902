package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.moderation.text.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a line at commas, semicolons and tabs. It is more forgiving than a CSV parser, since typed
 * lists mix separators and hold comments, regexes and stray quotes.
 */
final class Cells {
  private static final String SEPARATORS = ",;\t，、；";
  private static final int MAX_CELLS = 4 * WordList.MAX_ENTRIES;
  private static final Pattern REGEX = Pattern.compile("~?/.+?/[a-z]*(?=\\h*(?:$|[,;\\t]|\\h#))");

  private final String text;
  private final int line;
  private int at;

  private Cells(String text, int line) {
    this.text = text;
    this.line = line;
  }

  static List<String> of(String text, int line) {
    return new Cells(text, line).all();
  }

  /** Also takes off no-break spaces and what is invisible, which pasted lists are full of. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private List<String> all() {
    List<String> cells = new ArrayList<>();
    for (; at < text.length() && !atComment(); at += atComment() ? 0 : 1) {
      if (cells.size() == MAX_CELLS) {
        throw new BadFileException(line, "the line has more entries than a word list can hold");
      }
      while (at < text.length() && !atCellEnd() && isPadding(text.charAt(at))) {
        at++;
      }
      cells.add(regex().or(this::quoted).orElseGet(this::plain));
    }
    return cells;
  }

  private Optional<String> regex() {
    if (!text.startsWith("/", at) && !text.startsWith("~/", at)) {
      return Optional.empty();
    }
    Matcher regex =
        REGEX.matcher(text).region(at, Math.min(text.length(), at + 2 * WordEntry.MAX_LENGTH));
    if (!regex.lookingAt() || !Regex.isWritten(regex.group())) {
      return Optional.empty();
    }
    at = regex.end();
    return Optional.of(regex.group() + plain());
  }

  private Optional<String> quoted() {
    if (!text.startsWith("\"", at) && !text.startsWith("“", at)) {
      return Optional.empty();
    }
    String quote = text.charAt(at) == '"' ? "\"" : "”";
    int end = text.indexOf(quote, at + 1);
    while (end >= 0 && text.startsWith("\"\"", end)) {
      end = text.indexOf(quote, end + 2);
    }
    if (end < 0) {
      throw new BadFileException(line, "a double quote is opened and not closed");
    }
    String inside = text.substring(at + 1, end).replace("\"\"", "\"");
    at = end + 1;
    return Optional.of(trim(inside + rest()));
  }

  private String plain() {
    String cell = trim(rest());
    boolean inApostrophes = cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'");
    return inApostrophes ? cell.substring(1, cell.length() - 1) : cell;
  }

  private String rest() {
    int start = at;
    while (at < text.length() && !atCellEnd()) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean atCellEnd() {
    return atComment() || (SEPARATORS.indexOf(text.charAt(at)) >= 0 && !atThousandsComma());
  }

  /** It takes a blank on both sides, so that "we are #1" stays whole. */
  private boolean atComment() {
    return at > 0
        && (text.startsWith("# ", at) || text.startsWith("// ", at))
        && Characters.isBlank(text.charAt(at - 1));
  }

  /** As in "1,000 viewers". */
  private boolean atThousandsComma() {
    return at > 0 && Character.isDigit(text.charAt(at - 1)) && text.startsWith(",000", at);
  }

  private static boolean isPadding(char c) {
    return Characters.isBlank(c) || Characters.isInvisible(c);
  }
}
