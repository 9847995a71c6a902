package dev.kickstand.bot.files;

import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Cuts text into rows and cells. A CSV parser would refuse a table that was copied from a page,
 * whose cells have quotation marks of their own. Here a cell is quoted only if that is the whole of
 * it.
 */
public final class DelimitedRows {
  private static final int MAX_ROW = 20_000;

  private final String text;
  private final char delimiter;
  private int at;
  private int line;

  /** A row, and the line on which it starts. */
  public record Row(int line, List<String> cells) {
    public boolean isBlank() {
      return cells.stream().allMatch(cell -> Words.first(1, cell).isEmpty());
    }
  }

  public DelimitedRows(String text, int firstLine, char delimiter) {
    this.text = text;
    this.line = firstLine;
    this.delimiter = delimiter;
  }

  public boolean hasNext() {
    return at < text.length();
  }

  public Row next() {
    int start = at;
    int startLine = line;
    List<String> cells = new ArrayList<>();
    do {
      cells.add(quoted().orElseGet(this::plain));
      if (at - start > MAX_ROW) {
        throw new BadFileException(startLine, "this is over " + MAX_ROW + " characters long");
      }
    } while (at < text.length() && text.charAt(at++) == delimiter);
    line++;
    return new Row(startLine, cells);
  }

  private String plain() {
    int start = at;
    while (!isCellEnd(at)) {
      at++;
    }
    return text.substring(start, at);
  }

  private Optional<String> quoted() {
    int open = afterSpaces(at);
    if (!text.startsWith("\"", open)) {
      return Optional.empty();
    }
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"\"", close)) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0 && delimiter != '\t' && delimiter != '|') {
      throw new BadFileException(
          line, "a double quote is opened and not closed; the file may have been cut short");
    }
    if (close < 0 || !isCellEnd(afterSpaces(close + 1))) {
      return Optional.empty();
    }
    String inside = text.substring(open + 1, close);
    at = afterSpaces(close + 1);
    line += (int) inside.chars().filter(c -> c == '\n').count();
    return Optional.of(inside.replace("\"\"", "\""));
  }

  private int afterSpaces(int from) {
    int end = from;
    while (text.startsWith(" ", end)) {
      end++;
    }
    return end;
  }

  private boolean isCellEnd(int index) {
    return index == text.length() || text.charAt(index) == delimiter || text.charAt(index) == '\n';
  }
}
