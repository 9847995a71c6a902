package dev.kickstand.bot.command;

import dev.kickstand.bot.points.CommandCost;
import dev.kickstand.handler.Settings;
import java.util.List;

/**
 * A command as a list shows it, with the channel's prefix.
 *
 * @param description what a built-in command does, or a custom command's response and cost
 */
public record Listing(
    String name,
    List<String> aliases,
    String description,
    Command.Terms terms,
    boolean builtIn,
    boolean hidden) {

  static Listing of(Command command, Settings all) {
    CommandSettings settings = all.get(CommandSettings.SETTING);
    String name = settings.typed(command.name());
    List<String> aliases = command.aliases().stream().map(settings::typed).toList();
    Command.Terms terms = command.terms(settings);
    if (command instanceof CustomCommand custom) {
      String target = custom.forwardsTo();
      String calls = target == null ? "" : "Calls " + settings.typed(target) + " ";
      String cost =
          CommandCost.describe(custom.cost(), all)
              .map(amount -> " (costs " + amount + ")")
              .orElse("");
      return new Listing(
          name, aliases, (calls + custom.response()).strip() + cost, terms, false, custom.hidden());
    }
    BuiltIn builtIn = (BuiltIn) command;
    return new Listing(name, aliases, builtIn.description(), terms, true, !builtIn.isListed(all));
  }

  /** Whether viewers may be told of it. */
  public boolean isPublic() {
    return !hidden && !terms.disabled();
  }
}
