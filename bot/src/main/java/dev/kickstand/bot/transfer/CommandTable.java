package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.DelimitedRows;
import dev.kickstand.bot.files.DelimitedRows.Row;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table of commands: CSV or TSV with a header, Markdown, or one that was copied from a bot's
 * page.
 *
 * @param headerLine counted from 1; 0 for a copy that has no header
 * @param delimiter a line break for a page that gives each cell a line of its own
 */
record CommandTable(int headerLine, char delimiter, List<Optional<Column>> columns) {
  /** A page's title and menu may have been copied with it. */
  private static final int LINES_SEARCHED = 40;

  private static final int MAX_ROWS = 10 * CustomCommands.MAX;
  private static final int LONGEST_HEADER = 500;
  private static final List<Optional<Column>> USUAL =
      Stream.of(Column.NAME, Column.RESPONSE, Column.LEVEL, Column.COOLDOWN)
          .map(Optional::of)
          .toList();

  static Optional<CommandTable> in(TextFile file) {
    List<String> lines =
        file.text()
            .lines()
            .limit(LINES_SEARCHED)
            .map(line -> Words.shortened(line, LONGEST_HEADER))
            .toList();
    for (int i = 0; i < lines.size() && !PastedLines.isEdit(lines.get(i)); i++) {
      for (char delimiter : "\t,;|".toCharArray()) {
        List<Optional<Column>> columns =
            headings(Stream.of(lines.get(i).split(Pattern.quote("" + delimiter), -1)));
        if (isHeader(columns) && !lines.get(i).startsWith("!")) {
          return Optional.of(new CommandTable(i + 1, delimiter, columns));
        }
      }
      List<Optional<Column>> stacked =
          headings(
              lines.stream()
                  .skip(i)
                  .filter(line -> !line.isBlank())
                  .takeWhile(line -> !line.startsWith("!") && Column.headed(line).isPresent()));
      if (isHeader(stacked)
          && stacked.get(0).equals(Optional.of(Column.NAME))
          && stacked.lastIndexOf(stacked.get(0)) == 0
          && !lines.get(i).isBlank()) {
        return Optional.of(new CommandTable(i + 1, '\n', stacked));
      }
      if (lines.get(i).matches("\\s*!\\S+ *\t.*\\S.*")) {
        return Optional.of(new CommandTable(0, '\t', USUAL));
      }
    }
    return Optional.empty();
  }

  /** Returns the name of the format. */
  String read(TextFile file, ImportFindings findings) {
    DelimitedRows reader = new DelimitedRows(file.text(), 1, delimiter == '\n' ? '\t' : delimiter);
    List<Row> rows = new ArrayList<>();
    while (reader.hasNext()) {
      Row row = reader.next();
      if (row.line() > headerLine && !row.isBlank() && !isRuleOrComment(row)) {
        rows.add(row);
      }
      if (rows.size() > MAX_ROWS) {
        throw new BadFileException(row.line(), ImportFindings.TOO_MANY);
      }
    }
    (delimiter == '\n' ? unstacked(rows) : rows).forEach(row -> add(row, findings));
    return "a table of commands";
  }

  private void add(Row row, ImportFindings findings) {
    List<String> cells = withSurplusInResponse(row.cells());
    Map<Column, String> fields = new EnumMap<>(Column.class);
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      String cell = cells.get(i);
      columns.get(i).ifPresent(column -> fields.putIfAbsent(column, cell));
    }
    String name = fields.getOrDefault(Column.NAME, "").strip();
    if (isHeader(headings(cells.stream())) && !name.startsWith("!")) {
      return;
    }
    if (cells.size()
        <= Math.max(
            columns.indexOf(Optional.of(Column.NAME)),
            columns.indexOf(Optional.of(Column.RESPONSE)))) {
      findings.leaveOut(
          row.line(),
          "'" + Words.shortened(String.join(" ", cells).strip(), 40) + "'",
          "It is no row of the table.");
      return;
    }
    fields.put(Column.NAME, delimiter == '|' ? name.replace("`", "") : name);
    new CommandRow(fields, row.line()).addTo(findings);
  }

  /** A response with a comma or a bar that nobody quoted. */
  private List<String> withSurplusInResponse(List<String> cells) {
    int size = cells.size();
    while (size > columns.size() && cells.get(size - 1).isBlank()) {
      size--;
    }
    if (size <= columns.size() || headerLine == 0) {
      return cells;
    }
    int first = columns.indexOf(Optional.of(Column.RESPONSE));
    int end = first + 1 + size - columns.size();
    List<String> fitted = new ArrayList<>(cells.subList(0, first));
    fitted.add(String.join("" + delimiter, cells.subList(first, end)).replace("\\|", "|"));
    fitted.addAll(cells.subList(end, size));
    return fitted;
  }

  /** A row ends when it is full, or, since an empty cell leaves no line, at a command's name. */
  private List<Row> unstacked(List<Row> lines) {
    List<Row> rows = new ArrayList<>();
    for (Row line : lines.subList(Math.min(lines.size(), columns.size() - 1), lines.size())) {
      String cell = String.join(" ", line.cells()).strip();
      List<String> open = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1).cells();
      boolean isName =
          cell.matches("!\\S+")
              && open.size() < columns.size()
              && !columns.get(open.size()).equals(Optional.of(Column.ALIASES));
      if (open.isEmpty() || open.size() == columns.size() || isName) {
        rows.add(new Row(line.line(), new ArrayList<>()));
      }
      rows.get(rows.size() - 1).cells().add(cell);
    }
    return rows;
  }

  private static boolean isRuleOrComment(Row row) {
    return String.join("", row.cells()).matches("[\\s:-]+")
        || row.cells().get(0).matches("(?s)(?:#|//) .*");
  }

  private static List<Optional<Column>> headings(Stream<String> cells) {
    return cells.map(Column::headed).toList();
  }

  private static boolean isHeader(List<Optional<Column>> columns) {
    return columns.contains(Optional.of(Column.NAME))
        && columns.contains(Optional.of(Column.RESPONSE));
  }
}
