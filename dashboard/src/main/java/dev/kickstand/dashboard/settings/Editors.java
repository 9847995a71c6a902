package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.dashboard.editor.ListPage;
import dev.kickstand.dashboard.editor.SettingEditor;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import dev.kickstand.platform.Platforms;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sections that edit the stock bot's settings. */
public record Editors(App app, Commands commands, Platforms platforms) {
  public void addTo(Routes routes) {
    add(routes, Section.COMMANDS, CustomCommands.SETTING, CommandEditor::new, null);
    add(
        routes,
        Section.BUILT_INS,
        CommandSettings.SETTING,
        (declared, context) -> new BuiltInEditor(commands, context),
        BuiltInEditor::options);
    add(
        routes,
        Section.TIMERS,
        Timers.SETTING,
        (declared, context) -> new TimerEditor(declared),
        null);
    add(
        routes,
        Section.GREETINGS,
        Greetings.SETTING,
        (declared, context) -> new GreetingEditor(declared, platforms, context.platform()),
        GreetingEditor::options);

    add(
        routes,
        Section.FILTERS,
        Filters.SETTING,
        (declared, context) -> new FilterEditor(),
        FilterEditor::options);
  }

  private <S> void add(
      Routes routes,
      Section section,
      Setting<S> setting,
      BiFunction<SettingDeclaration<S>, PageContext, SettingEditor<S, ?>> items,
      @Nullable Function<SettingDeclaration<S>, SettingEditor<S, ?>> options) {
    app.declarationOf(setting)
        .map(
            declared ->
                new ListPage(
                    section,
                    declared.description(),
                    context -> items.apply(declared, context),
                    options == null ? null : options.apply(declared),
                    app.variables().values()))
        .ifPresent(page -> page.addTo(routes));
  }
}
