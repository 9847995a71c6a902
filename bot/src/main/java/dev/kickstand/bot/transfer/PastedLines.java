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
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Reads lines that were meant for a bot's chat, and carries them out in order. */
record PastedLines(ImportFindings findings) {
  private static final int MAX_LINE = 10_000;
  private static final int MAX_EDITS = 10 * CustomCommands.MAX;

  void read(TextFile file) {
    Iterator<TextFile.Line> lines = file.lines().iterator();
    int edits = 0;
    while (lines.hasNext()) {
      TextFile.Line line = lines.next();
      String text = line.text().strip();
      if (text.isEmpty() || text.startsWith("#") || text.startsWith("//")) {
        continue;
      }
      if (text.length() > MAX_LINE) {
        throw new BadFileException(line.number(), "this is over " + MAX_LINE + " characters long");
      }
      List<String> words = Words.of(unquoted(text));
      if (words.isEmpty()) {
        continue;
      }
      if (++edits > MAX_EDITS) {
        throw new BadFileException(line.number(), "a file can hold " + MAX_EDITS + " such lines");
      }
      apply(parse(words, line.number()), line.number());
    }
  }

  /** A spreadsheet saves a cell that has a comma in quotation marks. */
  private static String unquoted(String text) {
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  private static CommandEdit parse(List<String> words, int line) {
    List<String> rest = words.subList(1, words.size());
    try {
      return switch (Words.fold(words.get(0))) {
        case "!addcom" -> edit(Dialect.NIGHTBOT, List.of("add"), rest);
        case "!editcom" -> edit(Dialect.NIGHTBOT, List.of("edit"), rest);
        case "!delcom" -> edit(Dialect.NIGHTBOT, List.of("delete"), rest);
        case "!commands" -> edit(Dialect.NIGHTBOT, List.of(), rest);
        case "!cmd", "!command" -> edit(Dialect.STREAMELEMENTS, List.of(), rest);
        default ->
            throw new BadInputException(
                "expected !addcom, !commands add or !cmd add, not '%s'; put # before a comment"
                    .formatted(Words.shortened(words.get(0), 40)));
      };
    } catch (BadInputException e) {
      throw TerminalText.failure(line, e.getMessage());
    }
  }

  private static CommandEdit edit(Dialect dialect, List<String> verb, List<String> rest) {
    List<String> words = Stream.concat(verb.stream(), rest.stream()).toList();
    return CommandEdit.parse(dialect, words, CommandSettings.SETTING.defaults());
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
