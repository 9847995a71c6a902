package dev.kickstand.dashboard.shelves;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.Command;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.dashboard.editor.Card;
import dev.kickstand.dashboard.editor.Shelf;
import dev.kickstand.dashboard.editor.SingleShelf;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.Kind;
import dev.kickstand.dashboard.form.Rejected;
import dev.kickstand.dashboard.form.Sheet;
import dev.kickstand.dashboard.page.Desk;
import dev.kickstand.handler.Setting;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The terms of the built-in commands that the channel's platform has. */
final class BuiltInShelf implements Shelf<CommandSettings, Command.Terms> {
  static final SingleShelf<CommandSettings> OPTIONS =
      new SingleShelf<>(
          CommandSettings.SETTING,
          all ->
              new Card(
                  "Prefix and shared chat",
                  "Commands begin with " + all.prefix(),
                  all.answerSharedChat() ? "Answers shared chat" : ""),
          Sheet.of(
              Field.of(Kind.TEXT, "prefix", "Prefix")
                  .hint("What every command begins with, yours included."),
              Field.of(Kind.SWITCH, "answerSharedChat", "Answer in a shared chat")
                  .hint(
                      "In Twitch's Shared Chat, the other channels' viewers can use the commands that are open to everyone.")));

  private final Map<String, BuiltIn> byName = new LinkedHashMap<>();
  private final CommandSettings general;

  BuiltInShelf(Desk desk) {
    general = desk.settings().get(CommandSettings.SETTING);
    Commands commands = desk.caller().commands();
    commands.list(desk.platform(), desk.settings()).stream()
        .filter(Listing::builtIn)
        .flatMap(listed -> commands.builtIn(general.stored(listed.name())).stream())
        .forEach(builtIn -> byName.put(builtIn.name(), builtIn));
  }

  @Override
  public Setting<CommandSettings> setting() {
    return CommandSettings.SETTING;
  }

  @Override
  public Map<String, Command.Terms> items(CommandSettings all) {
    Map<String, Command.Terms> terms = new LinkedHashMap<>();
    byName.forEach((name, builtIn) -> terms.put(name, builtIn.terms(all)));
    return terms;
  }

  @Override
  public Card card(String id, Command.Terms terms) {
    BuiltIn builtIn = named(id);
    return new Card(
        general.typed(id),
        builtIn.description(),
        Access.badge(builtIn.aliases(), general),
        Access.badge(terms.level()),
        Access.badge(terms.cooldown()));
  }

  @Override
  public Sheet sheet(String id) {
    return Sheet.of(
            Field.of(Kind.REVERSED_SWITCH, "disabled", "Turned on").hint(named(id).description()))
        .and("Who, and how often", Access.fields(named(id).level()));
  }

  /** What equals the command's own terms is not stored, so that a later release can change it. */
  @Override
  public CommandSettings with(CommandSettings all, String id, Command.Terms terms) {
    BuiltIn builtIn = named(id);
    Map<String, CommandSettings.Adjustment> adjusted = new HashMap<>(all.builtIns());
    adjusted.put(
        id,
        new CommandSettings.Adjustment(
            terms.disabled(),
            terms.level() == builtIn.level() ? null : terms.level(),
            terms.cooldown().equals(builtIn.cooldown()) ? null : terms.cooldown()));
    CommandSettings after = new CommandSettings(all.prefix(), adjusted, all.answerSharedChat());
    Rejected.ifAnyUnder("builtIns." + id + ".", after.problems());
    return after;
  }

  private BuiltIn named(String id) {
    return requireNonNull(byName.get(id), id);
  }
}
