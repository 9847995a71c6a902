package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a list that has an entry a line, several a line, or a spreadsheet's column of them. */
final class WordLines {
  private static final Pattern IGNORED =
      Pattern.compile("#.*|//.*|;\\s.*|(?i)sep=.|[-=_]{3,}", Pattern.DOTALL);
  private static final Pattern BULLET = Pattern.compile("^(?:[-*•]|\\d{1,5}[.)])\\h+");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)((banned|bad|blocked)[ _]?)?(word|term|phrase|keyword)s?:?|(black|block)list:?");

  private final ObjIntConsumer<String> entryOnLine;
  private final List<String> warnings = new ArrayList<>();
  private OptionalInt column = OptionalInt.empty();
  private int rows;
  private int splitRows;
  private int firstSplitLine;

  WordLines(ObjIntConsumer<String> entryOnLine) {
    this.entryOnLine = entryOnLine;
  }

  /** Returns the warnings. */
  List<String> read(TextFile file) {
    file.lines().forEach(this::readLine);
    if (splitRows > 0 && rows > 1) {
      warnings.add(
          "line "
              + firstSplitLine
              + (splitRows > 1 ? " and " + (splitRows - 1) + " more" : "")
              + ": read as several entries; put a phrase in double quotes to keep it whole");
    }
    return warnings;
  }

  private void readLine(TextFile.Line line) {
    String text = line.text().stripTrailing();
    String content = Cells.trim(text);
    if (content.isEmpty() || IGNORED.matcher(content).matches()) {
      return;
    }
    List<String> cells =
        column.isPresent()
            ? Cells.of(text, line.number())
            : Cells.of(BULLET.matcher(content).replaceFirst(""), line.number());
    if (cells.stream().allMatch(String::isEmpty)
        || (rows++ == 0 && isHeading(cells, line.number()))) {
      return;
    }
    if (column.isPresent()) {
      cells = cells.stream().skip(column.getAsInt()).limit(1).toList();
    } else if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1 && splitRows++ == 0) {
      firstSplitLine = line.number();
    }
    cells.forEach(cell -> entryOnLine.accept(cell, line.number()));
  }

  private boolean isHeading(List<String> cells, int line) {
    OptionalInt named =
        IntStream.range(0, cells.size())
            .filter(i -> HEADING.matcher(cells.get(i)).matches())
            .findFirst();
    if (named.isPresent()) {
      column = cells.size() > 1 ? named : OptionalInt.empty();
      warnings.add(
          "line "
              + line
              + ": '"
              + cells.get(named.getAsInt())
              + "' was taken for a heading"
              + (column.isPresent() ? ", and only its column was read" : ""));
    }
    return named.isPresent();
  }
}
