package dev.kickstand.bot.transfer;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.CommandListBuilder;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A file that was read and checked. Each of its texts is one printable line. */
public final class CommandImport {
  /** What an import did to the channel's commands, and how many it has now. */
  public record Result(int added, int replaced, int unchanged, int total) {}

  private final String format;
  private final CustomCommands commands;
  private final Variables variables;
  private final List<Change<?>> otherChanges;
  private final List<String> entries;
  private final List<String> leftOut;
  private final List<String> warnings;

  CommandImport(
      String format,
      CustomCommands commands,
      Variables variables,
      List<Change<?>> otherChanges,
      List<String> entries,
      List<String> leftOut,
      List<String> warnings) {
    this.format = format;
    this.commands = commands;
    this.variables = variables;
    this.otherChanges = List.copyOf(otherChanges);
    this.entries = entries.stream().map(TerminalText::line).toList();
    this.leftOut = leftOut.stream().map(TerminalText::line).toList();
    this.warnings = warnings.stream().map(TerminalText::line).toList();
  }

  /** What the file was taken for, such as "Nightbot commands". */
  public String format() {
    return format;
  }

  public boolean isBackup() {
    return format.equals(Backup.FORMAT);
  }

  /**
   * What was understood: each command, then the timers or a backup's other settings. This is the
   * dry run.
   */
  public List<String> entries() {
    return entries;
  }

  /** How many of the entries are timers, or a backup's other settings. */
  public int settingCount() {
    return entries.size() - commands.commands().size();
  }

  /** The commands that cannot be carried over, each with its line and the reason. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** What is carried over but will differ from before. */
  public List<String> warnings() {
    return warnings;
  }

  /** What {@link #applyTo} would do, or the failure that it would meet, without any effect. */
  public Result preview(Settings settings) {
    changes().forEach(change -> change.tryOut(settings));
    Set<CustomCommand> old = Set.copyOf(settings.get(CustomCommands.SETTING).commands());
    int total = merge(settings.get(CustomCommands.SETTING)).commands().size();
    int added = total - old.size();
    int unchanged = (int) commands.commands().stream().filter(old::contains).count();
    return new Result(added, commands.commands().size() - added - unchanged, unchanged, total);
  }

  /**
   * Stores all of it or nothing. A command replaces the one of its name, and none is deleted.
   *
   * @throws BadFileException if it does not fit with what the channel has
   */
  public Result applyTo(Settings settings) {
    Result result = preview(settings);
    Change.applyAll(changes(), settings);
    return result;
  }

  private List<Change<?>> changes() {
    List<Change<?>> all = new ArrayList<>(otherChanges);
    all.add(new Change<>(CustomCommands.SETTING, this::merge));
    return all;
  }

  private CustomCommands merge(CustomCommands old) {
    Set<String> names =
        commands.commands().stream().map(each -> Words.fold(each.name())).collect(toSet());
    List<CustomCommand> kept =
        old.commands().stream().filter(each -> !names.contains(Words.fold(each.name()))).toList();
    if (kept.size() + names.size() > CustomCommands.MAX) {
      throw new BadFileException(
          "the file's %d commands and the channel's other %d are more than the %d it can have"
              .formatted(names.size(), kept.size(), CustomCommands.MAX));
    }
    CommandListBuilder commandList = new CommandListBuilder(new CustomCommands(kept), variables);
    for (CustomCommand command : commands.commands()) {
      try {
        commandList.put(command);
      } catch (BadInputException e) {
        throw new BadFileException(
            TerminalText.line(
                command.name() + " clashes with the channel's own. " + e.getMessage()));
      }
    }
    return commandList.toSetting();
  }
}
