package dev.kickstand.bot.command.edit;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.text.Words;
import java.util.stream.Stream;

/** A custom command in one line, with the options that would make it again. */
public final class Summary {
  private Summary() {}

  public static String of(CustomCommand command, CommandSettings settings) {
    Cooldown cooldown = command.cooldown();
    String target = command.forwardsTo();
    String aliases = command.aliases().stream().map(settings::typed).collect(joining(" "));
    String keywords =
        command.keywords().stream().map(keyword -> '"' + keyword + '"').collect(joining(", "));
    return Stream.of(
            settings.typed(command.name()),
            aliases.isEmpty() ? "" : "(also " + aliases + ")",
            keywords.isEmpty()
                ? ""
                : "(" + Words.nounFor(command.keywords().size(), "keyword") + " " + keywords + ")",
            command.level() == Level.EVERYONE ? "" : "-ul=" + command.level().key(),
            "-cd=" + cooldown.globalSeconds(),
            cooldown.userSeconds() == 0 ? "" : "-ucd=" + cooldown.userSeconds(),
            cooldown.moderatorsSkip() ? "-modskip=on" : "",
            command.cost() == 0 ? "" : "-cost=" + command.cost(),
            target == null ? "" : "-a=" + settings.typed(target),
            command.style() == CustomCommand.Style.SAY ? "" : "-type=reply",
            command.when() == CustomCommand.When.ALWAYS
                ? ""
                : "-when=" + Words.fold(command.when().name()),
            command.hidden() ? "-hide" : "",
            command.disabled() ? "-disable" : "",
            command.response())
        .filter(part -> !part.isEmpty())
        .collect(joining(" "));
  }
}
