package dev.kickstand.bot.moderation.words;

import dev.kickstand.bot.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list that has an entry a line, several a line, or a spreadsheet's column of them. */
final class WordLines {
  private static final Pattern BULLET = Pattern.compile("^ *+(?:[-*•]|\\d{1,5}[.)]) +");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)((banned|bad|blocked)[ _]?)?(word|term|phrase|keyword)s?:?|(black|block)list:?");

  /** A sheet may have a title above its headings. */
  private static final int TOP_ROWS = 4;

  private final ObjIntConsumer<String> entryOnLine;
  private final List<String> warnings = new ArrayList<>();
  private int rowsSplit;
  private int firstSplitLine;

  private record Row(int line, List<String> cells) {
    static Row of(TextFile.Line line) {
      return new Row(
          line.number(), Cells.of(BULLET.matcher(line.text()).replaceFirst(""), line.number()));
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    OptionalInt wordColumn() {
      return IntStream.range(0, cells.size())
          .filter(i -> HEADING.matcher(cells.get(i)).matches())
          .findFirst();
    }
  }

  WordLines(ObjIntConsumer<String> entryOnLine) {
    this.entryOnLine = entryOnLine;
  }

  /** Returns the warnings. */
  List<String> read(TextFile file) {
    heading(rows(file).limit(TOP_ROWS).toList())
        .ifPresentOrElse(
            heading -> readBelow(heading, file), () -> rows(file).forEach(this::readAll));
    if (rowsSplit > 0) {
      String others = rowsSplit > 1 ? " and " + (rowsSplit - 1) + " more" : "";
      warnings.add(
          "line "
              + firstSplitLine
              + others
              + ": read as several entries; put a phrase in double quotes to keep it whole");
    }
    return warnings;
  }

  private static Stream<Row> rows(TextFile file) {
    return file.lines()
        .filter(line -> !line.text().isBlank())
        .map(Row::of)
        .filter(row -> row.filled() > 0);
  }

  private static Optional<Row> heading(List<Row> top) {
    return top.stream()
        .limit(Math.max(0, top.size() - 1))
        .filter(row -> row.wordColumn().isPresent() && (row.filled() > 1 || row.equals(top.get(0))))
        .findFirst();
  }

  private void readBelow(Row heading, TextFile file) {
    int column = heading.wordColumn().orElseThrow();
    String taken =
        "line "
            + heading.line()
            + ": '"
            + heading.cells().get(column)
            + "' was taken for a heading";
    Stream<Row> below = rows(file).filter(row -> row.line() > heading.line());
    if (heading.filled() == 1) {
      warnings.add(taken);
      below.forEach(this::readAll);
    } else {
      warnings.add(taken + ", and only the column below it was read");
      below
          .filter(row -> column < row.cells().size())
          .forEach(row -> entryOnLine.accept(row.cells().get(column), row.line()));
    }
  }

  private void readAll(Row row) {
    if (row.filled() > 1 && rowsSplit++ == 0) {
      firstSplitLine = row.line();
    }
    row.cells().forEach(cell -> entryOnLine.accept(cell, row.line()));
  }
}
