package dev.kickstand.dashboard.overview;

import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Rule;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.channel.Moderators;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.Routes;
import dev.kickstand.dashboard.page.Section;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.Settings;
import dev.kickstand.overlay.Overlays;
import java.util.List;
import java.util.stream.Stream;

/** A new streamer's first steps. Each is ticked by what is stored, wherever it was done. */
public record Checklist(Overlays overlays, Moderators moderators) {
  private static final Setting<Choice> CHOICE =
      new Setting<>("kickstand-checklist", Choice.class, new Choice(false));

  private record Choice(boolean hidden) {}

  /** One step, and the page on which it is done or shows. */
  public record Step(Section section, String title, String hint, boolean done) {}

  public void addTo(Routes routes) {
    routes.post(
        "overview/hide-checklist",
        context -> {
          context.settings().update(CHOICE, old -> new Choice(true));
          return context.goTo(Section.OVERVIEW.slug());
        });
  }

  /** None for a moderator, and none once all are done or the streamer has hidden them. */
  List<Step> steps(PageContext context, boolean chatArrived) {
    Settings settings = context.settings();
    if (!context.session().owns(context.id()) || settings.get(CHOICE).hidden()) {
      return List.of();
    }

    List<Step> steps =
        Stream.of(
                new Step(
                    Section.ACTIVITY,
                    "Type !ping in your chat",
                    "The bot answers, and Activity shows it.",
                    chatArrived),
                new Step(
                    Section.COMMANDS,
                    "Add a command",
                    "Or import those of your old bot.",
                    !settings.get(CustomCommands.SETTING).commands().isEmpty()),
                new Step(
                    Section.FILTERS,
                    "Turn on a filter",
                    "Links, banned words, caps and more.",
                    filtersAnything(settings)),
                new Step(
                    Section.OVERLAY,
                    "Put alerts on your stream",
                    "A browser source for OBS.",
                    overlays.path(context.id(), settings).isPresent()),
                new Step(
                    Section.MODERATORS,
                    "Add your moderators",
                    "They sign in with their own account.",
                    !moderators.of(context.id()).isEmpty()))
            .filter(step -> context.menu().has(step.section()))
            .toList();
    return steps.stream().allMatch(Step::done) ? List.of() : steps;
  }

  /** The words filter is on from the start, but does nothing until it has an entry. */
  private static boolean filtersAnything(Settings settings) {
    Filters filters = settings.get(Filters.SETTING);
    return Stream.of(Rule.values())
        .filter(rule -> filters.of(rule).enabled())
        .anyMatch(
            rule -> rule != Rule.WORDS || !settings.get(WordList.SETTING).entries().isEmpty());
  }
}
