package dev.kickstand.dashboard.settings;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.dashboard.editor.ListPage;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.platform.Platforms;
import java.util.stream.Stream;

/** The sections that edit the bot's settings. */
public record Editors(Commands commands, Platforms platforms) {
  public void addTo(Routes routes) {
    Stream.of(
            new ListPage(
                Section.COMMANDS,
                "Your own answers to chat. Moderators can also manage them there, with !addcom.",
                CommandEditor::new,
                null),
            new ListPage(
                Section.BUILT_INS,
                "The commands that come with the bot. One of your own with the same name takes its place.",
                context -> new BuiltInEditor(commands, context),
                BuiltInEditor.OPTIONS),
            new ListPage(
                Section.TIMERS,
                "Messages that repeat while you are live and chat is moving.",
                context -> new TimerEditor(),
                null),
            new ListPage(
                Section.GREETINGS,
                "What the bot says when someone follows, subscribes, gives or raids.",
                context -> new GreetingEditor(platforms, context.platform()),
                GreetingEditor.OPTIONS),
            new ListPage(
                Section.REWARDS,
                "What the bot does when a viewer redeems one of your channel's rewards.",
                context -> new RewardEditor(),
                null),
            new ListPage(
                Section.FILTERS,
                "A line that breaks a filter is deleted, and counts as a strike. Moderators are always exempt.",
                context -> new FilterEditor(),
                FilterEditor.OPTIONS))
        .forEach(page -> page.addTo(routes));
  }
}
