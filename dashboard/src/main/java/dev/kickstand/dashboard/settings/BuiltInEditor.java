package dev.kickstand.dashboard.settings;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.Command;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.Listing;
import dev.kickstand.dashboard.declared.WholeSettingEditor;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The terms of the built-in commands that the channel's platform has. */
final class BuiltInEditor implements SettingEditor<CommandSettings, Command.Terms> {

  private final Map<String, BuiltIn> byName = new LinkedHashMap<>();
  private final CommandSettings general;

  BuiltInEditor(Commands commands, PageContext context) {
    general = context.settings().get(CommandSettings.SETTING);

    commands.list(context.platform(), context.settings()).stream()
        .filter(Listing::builtIn)
        .flatMap(listed -> commands.builtIn(general.stored(listed.name())).stream())
        .forEach(builtIn -> byName.put(builtIn.name(), builtIn));
  }

  static SettingEditor<CommandSettings, ?> options(SettingDeclaration<CommandSettings> declared) {
    return WholeSettingEditor.options(
        declared,
        all ->
            new ItemSummary(
                "Prefix and shared chat",
                "Commands begin with " + all.prefix(),
                all.answerSharedChat() ? "Answers shared chat" : ""),
        FormDefinition.of(
            Field.of(FieldType.TEXT, "prefix", "Prefix")
                .hint("What every command begins with, yours included."),
            Field.of(FieldType.SWITCH, "answerSharedChat", "Answer in a shared chat")
                .hint(
                    "In Twitch's Shared Chat, the other channels' viewers can use the commands that are open to everyone.")));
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
  public ItemSummary summary(String id, Command.Terms terms) {
    BuiltIn builtIn = named(id);
    return new ItemSummary(
        general.typed(id),
        builtIn.description(),
        CommandAccessFields.badge(builtIn.aliases(), general),
        CommandAccessFields.badge(terms.level()),
        CommandAccessFields.globalBadge(terms.cooldown()),
        CommandAccessFields.userBadge(terms.cooldown()));
  }

  @Override
  public FormDefinition definition(String id) {
    return FormDefinition.of(
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on")
                .hint(named(id).description()))
        .and("Who, and how often", CommandAccessFields.fields(named(id).level()));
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
    InvalidInputException.ifAnyUnder("builtIns." + id + ".", after.problems());
    return after;
  }

  private BuiltIn named(String id) {
    return requireNonNull(byName.get(id), id);
  }
}
