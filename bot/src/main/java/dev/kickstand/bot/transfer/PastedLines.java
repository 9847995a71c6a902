package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.CommandEdit;
import dev.kickstand.bot.command.edit.CommandListBuilder;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.files.TextFile;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads lines that were meant for a bot's chat, and carries them out in order. */
record PastedLines(ImportFindings findings) {
  private static final int MAX_LINE = 10_000;
  private static final int MAX_EDITS = 10 * CustomCommands.MAX;

  /** Streamlabs Chatbot's levels, as in {@code !command add !lurk +a Bye}. */
  private static final Map<String, String> LEVEL_FLAGS =
      Map.of(
          "+a",
          "everyone",
          "+r",
          "regular",
          "+s",
          "subscriber",
          "+m",
          "moderator",
          "+e",
          "broadcaster");

  /** What the first word of a line stands for. */
  private record Opening(Dialect dialect, List<String> verb) {}

  static boolean isEdit(String line) {
    return opening(Words.first(1, unquoted(line.strip()))).isPresent();
  }

  /** A line that is no edit is named, unless the file has nothing else. */
  void read(TextFile file) {
    List<TextFile.Line> lines =
        file.lines()
            .filter(
                line ->
                    !Words.first(1, line.text()).isEmpty()
                        && !line.text().strip().matches("(?s)(?:#|//).*"))
            .limit(MAX_EDITS + 1L)
            .toList();
    if (lines.size() > MAX_EDITS) {
      throw new BadFileException(
          lines.get(MAX_EDITS).number(), "a file can hold " + MAX_EDITS + " such lines");
    }
    List<Supplier<BadFileException>> failures = new ArrayList<>();
    for (TextFile.Line line : lines) {
      if (line.text().length() > MAX_LINE) {
        throw new BadFileException(line.number(), "this is over " + MAX_LINE + " characters long");
      }
      String text = unquoted(line.text().strip());
      try {
        apply(parse(text), line.number());
      } catch (BadInputException e) {
        findings.leaveOut(line.number(), "'" + Words.shortened(text, 40) + "'", e.getMessage());
        failures.add(() -> TerminalText.failure(line.number(), e.getMessage()));
      }
    }
    if (!lines.isEmpty() && failures.size() == lines.size()) {
      throw failures.get(0).get();
    }
  }

  /** A spreadsheet saves a cell that has a comma in quotation marks. */
  private static String unquoted(String text) {
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  private static Optional<Opening> opening(List<String> words) {
    return Optional.ofNullable(
        switch (words.isEmpty() ? "" : Words.fold(words.get(0))) {
          case "!addcom", "!addcommand", "!addcmd" -> new Opening(Dialect.NIGHTBOT, List.of("add"));
          case "!editcom", "!editcommand", "!editcmd" ->
              new Opening(Dialect.NIGHTBOT, List.of("edit"));
          case "!delcom", "!delcommand", "!delcmd" ->
              new Opening(Dialect.NIGHTBOT, List.of("delete"));
          case "!commands" -> new Opening(Dialect.NIGHTBOT, List.of());
          case "!cmd", "!command" -> new Opening(Dialect.STREAMELEMENTS, List.of());
          default -> null;
        });
  }

  private CommandEdit parse(String text) {
    return edit(findings.translated(text, edit(text).name()));
  }

  private static CommandEdit edit(String text) {
    List<String> typed = Words.of(text);
    Opening opening =
        opening(typed)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Expected !addcom, !commands add or !cmd add, or a table with a header."));
    List<String> words = new ArrayList<>(opening.verb());
    words.addAll(typed.subList(1, typed.size()));
    if (opening.dialect() == Dialect.STREAMELEMENTS
        && words.size() > 3
        && LEVEL_FLAGS.containsKey(words.get(2))) {
      words.set(2, "-ul=" + LEVEL_FLAGS.get(words.get(2)));
    }
    return CommandEdit.parse(opening.dialect(), words, CommandSettings.SETTING.defaults());
  }

  private void apply(CommandEdit edit, int line) {
    CommandListBuilder commandList = findings.commandList();
    if (edit.kind() == CommandEdit.Kind.ADD
        && commandList.isFull()
        && commandList.find(edit.name()).isEmpty()) {
      throw new BadFileException(line, ImportFindings.TOO_MANY);
    }
    try {
      CustomCommand command = edit.applyTo(commandList);
      edit.count().ifPresent(count -> findings.count(command.name(), count));
    } catch (BadInputException e) {
      String what = edit.kind() == CommandEdit.Kind.ADD ? "" : "the change to ";
      findings.leaveOut(line, what + edit.name(), e.getMessage());
    }
  }
}
