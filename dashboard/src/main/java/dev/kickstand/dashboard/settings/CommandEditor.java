package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommand.Style;
import dev.kickstand.bot.command.CustomCommand.When;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.Keywords;
import dev.kickstand.bot.command.edit.BareNames;
import dev.kickstand.bot.command.edit.Draft;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.editor.ItemKind;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.ListSettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.SettingDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        BareNames.effect(command).map(TextFormat::capital).orElse(""),
        CommandAccessFields.badge(command.aliases(), general),
        keywordsBadge(command.keywords()),
        CommandAccessFields.badge(command.level()),
        CommandAccessFields.globalBadge(command.cooldown()),
        CommandAccessFields.userBadge(command.cooldown()),
        command.cost() == 0 ? "" : "Costs " + Words.counted(command.cost(), "point"),
        command.when() == When.ALWAYS ? "" : name(command.when()),
        command.hidden() ? "Hidden" : "");
  }

  @Override
  public Optional<String> remark(CustomCommand command) {
    return BareNames.hint(command);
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
                    "One word, such as !discord. Without the !, it answers any message that starts with that word."
                        + prefix),
            Field.of(FieldType.MESSAGE, "response", "Response"),
            Field.of(FieldType.WORDS, "aliases", "Aliases")
                .hint("Optional. Other names, with spaces between them: !dc !server"),
            Field.of(FieldType.LINES, "keywords", "Keywords")
                .hint(
                    "Optional, one on each line. It also answers a message that has one of these words or phrases anywhere. Write a regex as ~/pattern/i"),
            Field.of(FieldType.REVERSED_SWITCH, "disabled", "Turned on"))
        .and("Who, and how often", CommandAccessFields.fields(Level.EVERYONE))
        .and(
            "More",
            new Field(
                "cost",
                FieldType.LARGE_NUMBER,
                "Cost",
                "Taken from the viewer for each use. It is free while points are off.",
                "points",
                Map.of(),
                false),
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

  /** The limit on regexes is the whole list's, and a change to one command can pass it. */
  @Override
  public CustomCommands with(CustomCommands all, String id, CustomCommand command) {
    List<CustomCommand> after = new ArrayList<>(without(all, id).commands());
    after.remove(command);
    after.add(command);
    if (Keywords.regexSize(command.keywords()) > 0
        && !new CustomCommands(after).hasRoomForRegexes()) {
      throw new InvalidInputException(Map.of("keywords", Keywords.TOO_MANY_REGEXES));
    }
    return super.with(all, id, command);
  }

  @Override
  protected Map<String, List<String>> uniqueNames(CustomCommand command) {
    return Map.of("name", List.of(command.name()), "aliases", command.aliases());
  }

  private static String keywordsBadge(List<String> keywords) {
    List<String> few =
        keywords.stream()
            .limit(3)
            .map(keyword -> '"' + Words.shortened(keyword, 30) + '"')
            .toList();
    return few.isEmpty()
        ? ""
        : Words.nounFor(keywords.size(), "Keyword") + ": " + Words.listed(few, keywords.size());
  }

  private static String name(When when) {
    return switch (when) {
      case ALWAYS -> "Always";
      case LIVE -> "Only while live";
      case OFFLINE -> "Only while offline";
    };
  }
}
