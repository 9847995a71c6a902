package dev.kickstand.bot.command.edit;

import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Optional;

/** Names and aliases without the prefix, which ordinary talk can set off. */
public final class BareNames {
  private static final int MOST_SHOWN = 3;

  private BareNames() {}

  /** Such as: answers any message that starts with "gg". Absent if every name has the prefix. */
  public static Optional<String> effect(CustomCommand command) {
    List<String> bare =
        command.triggers().stream()
            .filter(trigger -> !trigger.startsWith("!"))
            .map(trigger -> '"' + trigger + '"')
            .toList();
    return bare.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "answers any message that starts with "
                + (bare.size() > MOST_SHOWN
                    ? Words.listed(bare.subList(0, MOST_SHOWN), bare.size())
                    : String.join(" or ", bare)));
  }

  /** The same as a sentence, for whoever has just saved the command. */
  public static Optional<String> hint(CustomCommand command) {
    return effect(command).map(effect -> "With no prefix, it " + effect + ".");
  }
}
