package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.CommandListBuilder;
import dev.kickstand.bot.command.edit.Summary;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects what a reader finds in a file. */
final class ImportFindings {
  static final String TOO_MANY =
      "this is more than the " + CustomCommands.MAX + " commands that a channel can have";

  private final Commands builtIns;
  private final CommandListBuilder commandList;
  private final Map<String, Long> counts = new HashMap<>();
  private final List<Change<?>> changes = new ArrayList<>();
  private final List<String> settingEntries = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  ImportFindings(Commands builtIns) {
    this.builtIns = builtIns;
    this.commandList =
        new CommandListBuilder(CustomCommands.SETTING.defaults(), builtIns.variables());
  }

  CommandListBuilder commandList() {
    return commandList;
  }

  void count(String counter, long value) {
    counts.put(Counters.key(counter), value);
  }

  void counters(CounterStarts saved) {
    counts.putAll(saved.values());
    settingEntries.add(
        "setting "
            + CounterStarts.SETTING.name()
            + ": "
            + Words.counted(saved.values().size(), "counter"));
  }

  void setting(Change<?> change, String summary) {
    changes.add(change);
    settingEntries.add(
        "setting " + change.setting().name() + (summary.isEmpty() ? "" : ": " + summary));
  }

  void leaveOut(int line, String name, String why) {
    leftOut.add("line " + line + ": " + Words.shortened(name, 60) + " is left out. " + why);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  CommandImport finish(String format) {
    CustomCommands commands = commandList.toSetting();
    if (commands.commands().isEmpty() && leftOut.isEmpty() && settingEntries.isEmpty()) {
      throw new BadFileException("the file holds no commands");
    }
    commands.commands().forEach(this::review);
    List<String> entries =
        Stream.concat(commands.commands().stream().map(this::entry), settingEntries.stream())
            .toList();
    CounterStarts starts = new CounterStarts(counts);
    changes.add(new Change<>(CounterStarts.SETTING, old -> old.with(starts)));
    return new CommandImport(
        format, commands, builtIns.variables(), changes, entries, leftOut, warnings);
  }

  private String entry(CustomCommand command) {
    Long count = counts.get(Counters.key(command.name()));
    return Summary.of(command, CommandSettings.SETTING.defaults())
        + (count == null ? "" : " (count " + count + ")");
  }

  private void review(CustomCommand command) {
    for (String trigger : command.triggers()) {
      if (!command.disabled() && builtIns.builtIn(trigger).isPresent()) {
        warn(trigger + " takes the place of the built-in command.");
      }
    }
    if (Template.of(command.response()).beginsWithSlash()) {
      warn(command.name() + " begins with a slash command, which is sent as text.");
    }
    String target = command.forwardsTo();
    if (target != null
        && commandList.find(target).isEmpty()
        && builtIns.builtIn(target).isEmpty()) {
      warn(command.name() + " calls " + target + ", which is neither imported nor built in.");
    }
  }
}
