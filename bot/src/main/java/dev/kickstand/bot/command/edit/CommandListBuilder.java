package dev.kickstand.bot.command.edit;

import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.Keywords;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A list of custom commands while it is changed. It takes in nothing that is unfit to store. */
public final class CommandListBuilder {
  private final Map<String, CustomCommand> byName = new LinkedHashMap<>();
  private final Map<String, CustomCommand> byTrigger;
  private final Variables variables;
  private int regexSize;

  public CommandListBuilder(CustomCommands start, Variables variables) {
    this.variables = variables;
    start.commands().forEach(command -> byName.put(Words.fold(command.name()), command));
    byTrigger = start.byTrigger();
    regexSize = start.commands().stream().mapToInt(CommandListBuilder::regexSize).sum();
  }

  public Optional<CustomCommand> find(String trigger) {
    return Optional.ofNullable(byTrigger.get(Words.fold(trigger)));
  }

  /** Adds a command, or replaces the one of that name. */
  public void put(CustomCommand command) {
    String key = Words.fold(command.name());
    Problems.throwFirst(command.problems(variables));
    for (String trigger : command.triggers()) {
      Optional<String> owner = find(trigger).map(CustomCommand::name);
      if (owner.isPresent() && !Words.fold(owner.get()).equals(key)) {
        throw new BadInputException("The name " + trigger + " belongs to " + owner.get() + ".");
      }
    }
    if (isFull() && !byName.containsKey(key)) {
      throw new BadInputException("A channel can have " + CustomCommands.MAX + " commands.");
    }
    int growth =
        regexSize(command)
            - Optional.ofNullable(byName.get(key)).map(CommandListBuilder::regexSize).orElse(0);
    if (growth > 0 && !hasRoomForRegexes(growth)) {
      throw new BadInputException("The keywords " + Keywords.TOO_MANY_REGEXES + ".");
    }
    regexSize += growth;
    Optional.ofNullable(byName.put(key, command)).ifPresent(this::releaseTriggers);
    command.triggers().forEach(trigger -> byTrigger.put(Words.fold(trigger), command));
  }

  public void remove(CustomCommand command) {
    byName.remove(Words.fold(command.name()));
    releaseTriggers(command);
    regexSize -= regexSize(command);
  }

  /** Whether regexes of this size can be added to the channel's keywords. */
  public boolean hasRoomForRegexes(int size) {
    return regexSize + size <= Keywords.MAX_REGEX_SIZE;
  }

  public boolean isFull() {
    return byName.size() >= CustomCommands.MAX;
  }

  public CustomCommands toSetting() {
    return new CustomCommands(List.copyOf(byName.values()));
  }

  private static int regexSize(CustomCommand command) {
    return Keywords.regexSize(command.keywords());
  }

  private void releaseTriggers(CustomCommand command) {
    command.triggers().forEach(trigger -> byTrigger.remove(Words.fold(trigger)));
  }
}
