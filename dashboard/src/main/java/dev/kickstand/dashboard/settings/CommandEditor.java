package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommand.Style;
import dev.kickstand.bot.command.CustomCommand.When;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListSettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.handler.SettingDeclaration;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A channel's own commands. */
final class CommandEditor extends ListSettingEditor<CustomCommands, CustomCommand> {
  private final CommandSettings general;

  CommandEditor(SettingDeclaration<CustomCommands> declared, PageContext context) {
    super(declared, CustomCommands::commands, CustomCommands::new, CustomCommand::name);
    general = context.settings().get(CommandSettings.SETTING);
  }

  @Override
  public ItemKind<CustomCommand> kind() {
    return new ItemKind<>(
        "command",
        new Draft("!").build(),
        "Add a !discord or a !schedule, or bring yours from Nightbot or StreamElements under Import and export.");
  }

  @Override
  public ItemSummary summary(String id, CustomCommand command) {
    String target = command.forwardsTo();
    return new ItemSummary(
        general.typed(command.name()),
        command.response(),
        target == null ? "" : "Calls " + general.typed(target),
        CommandAccessFields.badge(command.aliases(), general),
        CommandAccessFields.badge(command.level()),
        CommandAccessFields.badge(command.cooldown()),
        command.when() == When.ALWAYS ? "" : name(command.when()),
        command.hidden() ? "Hidden" : "");
  }

  @Override
  public FormDefinition definition(String id) {
    String prefix =
        general.prefix().equals("!")
            ? ""
            : " A leading ! stands for your prefix, " + general.prefix();
    return FormDefinition.of(
            Field.of(FieldType.TEXT, "name", "Name")
                .hint(
                    "One word, such as !discord. Without the !, it answers any line that starts with that word."
                        + prefix),
            Field.of(FieldType.MESSAGE, "response", "Response"),
            Field.of(FieldType.WORDS, "aliases", "Other names")
                .hint("Optional, with spaces between them: !dc !server"),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .and("Who, and how often", CommandAccessFields.fields(Level.EVERYONE))
        .and(
            "More",
            Field.choice("when", "Answers", List.of(When.values()), CommandEditor::name),
            Field.choice(
                "style",
                "Sent as",
                List.of(Style.values()),
                style -> style == Style.SAY ? "A message" : "A reply"),
            Field.of(FieldType.OPTIONAL_TEXT, "forwardsTo", "Call another command")
                .hint("Optional. That command answers instead, with the response as its input."),
            Field.of(FieldType.SWITCH, "hidden", "Hide from the public list"))
        .withVariables(Set.of());
  }

  @Override
  protected Map<String, List<String>> uniqueNames(CustomCommand command) {
    return Map.of("name", List.of(command.name()), "aliases", command.aliases());
  }

  private static String name(When when) {
    return switch (when) {
      case ALWAYS -> "Always";
      case LIVE -> "Only while live";
      case OFFLINE -> "Only while offline";
    };
  }
}
