package dev.kickstand.dashboard.settings;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Penalty;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.RuleSettings;
import dev.kickstand.bot.text.Words;
import dev.kickstand.dashboard.declared.WholeSettingEditor;
import dev.kickstand.dashboard.editor.ItemSummary;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.form.Field;
import dev.kickstand.dashboard.form.FieldType;
import dev.kickstand.dashboard.form.FormDefinition;
import dev.kickstand.dashboard.form.InvalidInputException;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The settings of each moderation rule. */
final class FilterEditor implements SettingEditor<Filters, RuleSettings> {

  static SettingEditor<Filters, ?> options(SettingDeclaration<Filters> declared) {
    return WholeSettingEditor.options(
        declared,
        all ->
            new ItemSummary(
                "Allowed links, emotes, permits and strikes",
                all.allowedLinks().isEmpty()
                    ? "No site is always allowed."
                    : "Always allowed: "
                        + Words.listed(
                            all.allowedLinks().stream().limit(5).toList(),
                            all.allowedLinks().size()),
                "Permits last " + TextFormat.span(Duration.ofSeconds(all.permitSeconds())),
                "Strikes last " + TextFormat.span(Duration.ofMinutes(all.strikeMinutes()))),
        FormDefinition.of(
            Field.of(FieldType.LINES, "allowedLinks", "Sites that anyone may link to")
                .hint(
                    "One on each line: a host such as example.com or *.example.com, or a path such as example.com/me."),
            Field.of(FieldType.LINES, "emotes", "Your 7TV, BetterTTV and FrankerFaceZ emotes")
                .hint(
                    "One on each line. The caps filter passes over these, and over the common ones such as KEKW."),
            Field.number("permitSeconds", "A !permit lasts", "seconds"),
            Field.number("strikeMinutes", "Strikes are forgotten after", "minutes")));
  }

  @Override
  public Setting<Filters> setting() {
    return Filters.SETTING;
  }

  @Override
  public Map<String, RuleSettings> items(Filters all) {
    Map<String, RuleSettings> items = new LinkedHashMap<>();
    Stream.of(Rule.values()).forEach(rule -> items.put(rule.key(), all.of(rule)));
    return items;
  }

  @Override
  public ItemSummary summary(String id, RuleSettings settings) {
    Rule rule = rule(id);
    String removes =
        rule.limit()
            .map(limit -> "more than " + settings.limit() + " " + limit.unit())
            .orElse(
                switch (rule) {
                  case WORDS -> "one of your banned words";
                  case ADS -> "an offer of viewers, or \"add me on Discord\"";
                  default -> "a link that is not allowed";
                });
    return new ItemSummary(
        TextFormat.capital(id),
        "Removes a message with " + removes + ".",
        TextFormat.capital(
            settings.penalties().stream().map(Penalty::key).collect(joining(", then "))),
        settings.exempt() == Level.MODERATOR
            ? ""
            : "Exempt: " + TextFormat.audience(settings.exempt()),
        settings.silent() ? "No warning" : "");
  }

  @Override
  public FormDefinition definition(String id) {
    Stream<Field> limit =
        rule(id).limit().stream()
            .map(
                range ->
                    Field.number("limit", "Allow up to", range.unit())
                        .hint("From " + range.lowest() + " to " + range.highest() + "."));
    Field onOffSwitch = Field.of(FieldType.SWITCH, "enabled", "Turned on");
    Field exempt =
        Field.choice(
            "exempt",
            "Exempt",
            List.copyOf(EnumSet.range(Level.SUBSCRIBER, Level.MODERATOR)),
            TextFormat::audience);
    return FormDefinition.of(
            Stream.concat(Stream.of(onOffSwitch, exempt), limit).toArray(Field[]::new))
        .and(
            "Penalty",
            Field.choice(
                    "penalties", "For each strike", List.of(Penalty.values()), FilterEditor::name)
                .hint("The message is deleted each time, and the last penalty repeats.")
                .forEach("Strike"),
            Field.number("timeoutSeconds", "A timeout lasts", "seconds"))
        .and(
            "Warning",
            Field.of(FieldType.REVERSED_SWITCH, "silent", "Warn the sender in chat"),
            Field.of(FieldType.TEXT, "message", "In your own words")
                .hint("Optional. It follows the sender's name."));
  }

  @Override
  public Filters with(Filters all, String id, RuleSettings settings) {
    Filters after = all.with(rule(id), old -> settings);
    InvalidInputException.ifAnyUnder("rules." + id + ".", after.problems());
    return after;
  }

  private static String name(Penalty penalty) {
    return penalty == Penalty.DELETE ? "Only delete" : TextFormat.capital(penalty.key());
  }

  private static Rule rule(String id) {
    return Rule.valueOf(id.toUpperCase(Locale.ROOT));
  }
}
