package dev.kickstand.bot.transfer;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.bot.command.edit.LevelNames;
import dev.kickstand.bot.moderation.words.TextPattern;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One command of a table, or of Streamlabs Chatbot's JSON, which has the same fields. */
record CommandRow(Map<Column, String> cells, int line) {
  /** Enough aliases or keywords to see that a command has too many. */
  private static final int MAX_READ = 100;

  private static final Pattern SEPARATOR = Pattern.compile("[,;]");

  /** A row that cannot be used is named, and the others are taken. */
  void addTo(ImportFindings findings) {
    String name = cell(Column.NAME);
    try {
      Draft draft = draft(name);
      long count = number("count", cell(Column.COUNT));
      findings.addKeywords(draft, keywords(), line);
      if (findings.add(draft, line) && count != 0) {
        findings.count(draft.name, count);
      }
    } catch (BadInputException e) {
      findings.leaveOut(line, name.isEmpty() ? "a row" : name, e.getMessage());
    }
  }

  private Draft draft(String name) {
    if (cell(Column.USAGE).matches("SW|WB|D[CWB]")) {
      throw new BadInputException(
          "It answers only in whispers or on Discord, and its answer would be public here.");
    }
    Draft draft = new Draft(name);
    draft.response = cell(Column.RESPONSE).replaceAll("\\s*\\R\\s*", " ");
    draft.addAliases(Words.first(MAX_READ, cell(Column.ALIASES).replaceAll("[,;]|^[-–—]$", " ")));
    String level = cell(Column.LEVEL).replaceFirst("\\.0+$", "");
    draft.level = level.isEmpty() ? Level.EVERYONE : LevelNames.parse(level);
    draft.globalSeconds = seconds(Column.COOLDOWN, draft.globalSeconds);
    draft.userSeconds = seconds(Column.USER_COOLDOWN, 0);
    draft.cost =
        number(
            "cost",
            cell(Column.COST)
                .replaceFirst("(?i)^(?:free|none|[-–—])$|(?<=\\d)(?: \\p{L}{2,30}| ?pts)$", ""));
    draft.disabled =
        Words.fold(cell(Column.ENABLED))
            .matches("false|falsch|faux|falso|0|no|off|disabled|inactive");
    return draft;
  }

  private int seconds(Column column, int otherwise) {
    String typed =
        Words.fold(cell(column))
            .replaceFirst("[.,]0+$", "")
            .replaceAll(" ?(?:(s)ec(?:ond)?|(m)in(?:ute)?|(h)(?:ou)?r)s?", "$1$2$3")
            .replace(" ", "");
    if (typed.isEmpty() || typed.matches("none|[-–—]")) {
      return typed.isEmpty() ? otherwise : 0;
    }
    return Durations.parse(typed)
        .map(span -> (int) Math.min(span.toSeconds(), Integer.MAX_VALUE))
        .orElseThrow(
            () ->
                new BadInputException(
                    "The cooldown '"
                        + Words.shortened(cell(column), 40)
                        + "' is not a number of seconds."));
  }

  /** A regex may hold commas, so it has a line of the cell to itself. */
  private List<String> keywords() {
    return cell(Column.KEYWORDS)
        .lines()
        .map(String::strip)
        .flatMap(
            text -> TextPattern.isWritten(text) ? Stream.of(text) : SEPARATOR.splitAsStream(text))
        .map(String::strip)
        .filter(keyword -> !keyword.matches("[-–—]?"))
        .limit(MAX_READ)
        .toList();
  }

  private static long number(String what, String text) {
    String digits = text.replaceFirst("[.,]0{1,2}$", "").replaceAll("[,. \u00A0'](?=\\d{3})", "");
    if (!digits.matches("(-?\\d{1,12})?")) {
      throw new BadInputException(
          "The " + what + " '" + Words.shortened(text, 40) + "' is not a whole number.");
    }
    return digits.isEmpty() ? 0 : Long.parseLong(digits);
  }

  private String cell(Column column) {
    return cells
        .getOrDefault(column, "")
        .replaceAll("^[\\s\\p{Z}\u200B]++", "")
        .stripTrailing()
        .replace('\u00A0', ' ')
        .strip();
  }
}
