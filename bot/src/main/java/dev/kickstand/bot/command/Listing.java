package dev.kickstand.bot.command;

import dev.kickstand.bot.text.Words;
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

  static Listing of(Command command, CommandSettings settings) {
    String name = settings.typed(command.name());
    List<String> aliases = command.aliases().stream().map(settings::typed).toList();
    Command.Terms terms = command.terms(settings);
    if (command instanceof CustomCommand custom) {
      String target = custom.forwardsTo();
      String calls = target == null ? "" : "Calls " + settings.typed(target) + " ";
      String cost =
          custom.cost() == 0 ? "" : " (costs " + Words.counted(custom.cost(), "point") + ")";
      return new Listing(
          name, aliases, (calls + custom.response()).strip() + cost, terms, false, custom.hidden());
    }
    return new Listing(name, aliases, ((BuiltIn) command).description(), terms, true, false);
  }

  /** Whether viewers may be told of it. */
  public boolean isPublic() {
    return !hidden && !terms.disabled();
  }
}
