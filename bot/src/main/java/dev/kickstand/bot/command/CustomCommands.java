package dev.kickstand.bot.command;

import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A channel's own commands. */
public record CustomCommands(List<CustomCommand> commands) {
  public static final int MAX = 2000;

  public static final Setting<CustomCommands> SETTING =
      new Setting<>("commands", CustomCommands.class, new CustomCommands(List.of()));

  private static final Setting.Derived<CustomCommands, Map<String, CustomCommand>> BY_TRIGGER =
      SETTING.derive(CustomCommands::byTrigger);

  public CustomCommands {
    commands = commands == null ? List.of() : List.copyOf(commands);
  }

  /** The command that has this name or alias. */
  public static Optional<CustomCommand> find(String trigger, Settings settings) {
    return Optional.ofNullable(settings.get(BY_TRIGGER).get(Words.fold(trigger)));
  }

  public Map<String, String> problems(Variables variables) {
    return new Problems()
        .atMost("commands", commands, MAX)
        .each("commands", commands, command -> command.problems(variables))
        .distinct("commands", commands, "name", Command::triggers)
        .require(hasRoomForRegexes(), "commands", "have keywords that " + Keywords.TOO_MANY_REGEXES)
        .byField();
  }

  /** Whether the regexes among the keywords are within the channel's limit. */
  public boolean hasRoomForRegexes() {
    int size = 0;
    for (int i = 0; i < commands.size() && size <= Keywords.MAX_REGEX_SIZE; i++) {
      size += Keywords.regexSize(commands.get(i).keywords());
    }
    return size <= Keywords.MAX_REGEX_SIZE;
  }

  /** By folded name and alias. */
  public Map<String, CustomCommand> byTrigger() {
    Map<String, CustomCommand> index = new HashMap<>();
    for (CustomCommand command : commands) {
      command.triggers().forEach(trigger -> index.putIfAbsent(Words.fold(trigger), command));
    }
    return index;
  }
}
