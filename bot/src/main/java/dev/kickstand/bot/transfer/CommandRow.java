package dev.kickstand.bot.transfer;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.bot.command.edit.LevelNames;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.Map;

/** One command of a table, or of Streamlabs Chatbot's JSON, which has the same fields. */
record CommandRow(Map<Column, String> cells, int line) {
  private static final int MAX_ALIASES_READ = 100;

  /** A row that cannot be used is named, and the others are taken. */
  void addTo(ImportFindings findings) {
    String name = cell(Column.NAME);
    try {
      Draft draft = draft(name);
      long count = number(Column.COUNT);
      if (findings.add(draft, line)) {
        if (count != 0) {
          findings.count(draft.name, count);
        }
        if (cell(Column.COST).matches("[1-9].*")) {
          findings.warn(line, draft.name, ImportFindings.FREE);
        }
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
    draft.addAliases(
        Words.first(MAX_ALIASES_READ, cell(Column.ALIASES).replaceAll("[,;]|^[-–—]$", " ")));
    String level = cell(Column.LEVEL).replaceFirst("\\.0+$", "");
    draft.level = level.isEmpty() ? Level.EVERYONE : LevelNames.parse(level);
    draft.globalSeconds = seconds(Column.COOLDOWN, draft.globalSeconds);
    draft.userSeconds = seconds(Column.USER_COOLDOWN, 0);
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

  private long number(Column column) {
    String digits =
        cell(column).replaceFirst("[.,]0{1,2}$", "").replaceAll("[,. \u00A0'](?=\\d{3})", "");
    if (!digits.matches("(-?\\d{1,12})?")) {
      throw new BadInputException(
          "The count '" + Words.shortened(cell(column), 40) + "' is not a whole number.");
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
