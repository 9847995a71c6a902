package dev.kickstand.bot.transfer;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.Keywords;
import dev.kickstand.bot.command.edit.BareNames;
import dev.kickstand.bot.command.edit.CommandListBuilder;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.bot.command.edit.Summary;
import dev.kickstand.bot.files.BadFileException;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.CounterStarts;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.text.Words;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Collects what a reader finds in a file. */
final class ImportFindings {
  static final String TOO_MANY =
      "this is more than the " + CustomCommands.MAX + " commands that a channel can have";

  private final Commands builtIns;
  private final Map<String, Timers.Timer> timers = new LinkedHashMap<>();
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

  /** Another bot's message with our variables. The name is its command's or its timer's. */
  String translated(String message, String name) {
    return ForeignVariables.translate(message, name, builtIns.variables());
  }

  /** Gives a command the keywords that can be used, and names the others. */
  void addKeywords(Draft draft, List<String> keywords, int line) {
    int regexSize = 0;
    for (String keyword : keywords) {
      if (draft.keywords.size() == Keywords.MAX) {
        warn(line, draft.name, "keeps only its first " + Keywords.MAX + " keywords.");
        return;
      }
      int size = Keywords.regexSize(List.of(keyword));
      Optional<String> problem =
          commandList.hasRoomForRegexes(regexSize + size)
              ? Keywords.problemIn(keyword)
              : Optional.of(Keywords.TOO_MANY_REGEXES);
      if (problem.isPresent()) {
        warn(line, draft.name, "loses a keyword. The keywords " + problem.get() + ".");
      } else {
        draft.addKeyword(keyword);
        regexSize += size;
      }
    }
  }

  /** Takes another bot's command, or else says why not. */
  boolean add(Draft draft, int line) {
    draft.response = translated(draft.response, draft.name);
    CustomCommand command = draft.build();
    Optional<CustomCommand> earlier = commandList.find(command.name());
    if (earlier.isEmpty() && commandList.isFull()) {
      throw new BadFileException(line, TOO_MANY);
    }
    if (earlier.filter(other -> !other.equals(command)).isPresent()) {
      leaveOut(line, command.name(), "An earlier command has that name.");
      return false;
    }
    try {
      commandList.put(command);
      return true;
    } catch (BadInputException e) {
      leaveOut(line, command.name(), e.getMessage());
      return false;
    }
  }

  /** Throws {@link BadInputException} for one that is unfit to store. */
  void addTimer(Timers.Timer timer, int line) {
    Problems.throwFirst(timer.problems(builtIns.variables()));
    if (timers.size() == Timers.MAX) {
      throw new BadInputException("A channel can have " + Timers.MAX + " timers.");
    }
    if (timers.putIfAbsent(Words.fold(timer.name()), timer) != null) {
      throw new BadInputException("An earlier timer has that name.");
    }
    timer.messages().stream()
        .flatMap(text -> ResponseWarnings.of(text).stream())
        .forEach(what -> warn(line, "the timer " + timer.name(), what));
    settingEntries.add(
        "timer %s, every %s and %s%s: %s"
            .formatted(
                timer.name(),
                Words.counted(timer.intervalMinutes(), "minute"),
                Words.counted(timer.minLines(), "message"),
                timer.disabled() ? ", turned off" : "",
                String.join(" / ", timer.messages())));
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

  void warn(int line, String name, String what) {
    warn("line " + line + ": " + name + " " + what);
  }

  /** For another bot's file, whose responses may mean something else here. */
  CommandImport finishForeign(String format) {
    for (CustomCommand command : commandList.toSetting().commands()) {
      ResponseWarnings.of(command.response()).forEach(what -> warn(command.name() + " " + what));
      BareNames.effect(command)
          .ifPresent(effect -> warn("With no prefix, " + command.name() + " " + effect + "."));
    }
    long costly =
        commandList.toSetting().commands().stream().filter(each -> each.cost() > 0).count();
    if (costly > 0) {
      warn(
          "The cost of "
              + Words.counted(costly, "command")
              + " is charged only while points are on. !points on turns them on.");
    }
    if (!timers.isEmpty()) {
      changes.add(new Change<>(Timers.SETTING, this::withTimers));
    }
    return finish(format);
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

  /** Each replaces the channel's timer of its name. */
  private Timers withTimers(Timers old) {
    Map<String, Timers.Timer> all = new LinkedHashMap<>();
    old.timers().forEach(timer -> all.put(Words.fold(timer.name()), timer));
    all.putAll(timers);
    if (all.size() > Timers.MAX) {
      throw new BadFileException(
          "the file's timers and the channel's others are more than the "
              + Timers.MAX
              + " it can have");
    }
    return new Timers(List.copyOf(all.values()));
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
