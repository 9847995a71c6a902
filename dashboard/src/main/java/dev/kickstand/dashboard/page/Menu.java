package dev.kickstand.dashboard.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.kickstand.bot.access.Regulars;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.greetings.Greetings;
import dev.kickstand.bot.hooks.HooksFeature;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.words.WordList;
import dev.kickstand.bot.overlay.OverlaySettings;
import dev.kickstand.bot.rewards.Rewards;
import dev.kickstand.bot.timers.Timers;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The sections that a stack's features call for, in order. */
public final class Menu {
  /** The stock settings, whose editors are made to measure. */
  private static final Map<Section, Setting<?>> STOCK_SETTINGS =
      Map.of(
          Section.COMMANDS,
          CustomCommands.SETTING,
          Section.BUILT_INS,
          CommandSettings.SETTING,
          Section.TIMERS,
          Timers.SETTING,
          Section.GREETINGS,
          Greetings.SETTING,
          Section.REWARDS,
          Rewards.SETTING,
          Section.OVERLAY,
          OverlaySettings.SETTING,
          Section.FILTERS,
          Filters.SETTING,
          Section.WORDS,
          WordList.SETTING,
          Section.REGULARS,
          Regulars.SETTING);

  private final App app;
  private final Map<String, Section> bySlug = new LinkedHashMap<>();

  public Menu(App app) {
    this.app = app;
    Stream.of(
            Section.OVERVIEW,
            Section.STREAM,
            Section.ACTIVITY,
            Section.COMMANDS,
            Section.BUILT_INS,
            Section.TIMERS,
            Section.GREETINGS,
            Section.REWARDS,
            Section.RELAYS,
            Section.OVERLAY,
            Section.HOOKS,
            Section.FILTERS,
            Section.WORDS,
            Section.REGULARS,
            Section.TRY)
        .filter(this::hasFeature)
        .forEach(this::add);
    otherSettings().forEach(declared -> add(Section.of(declared)));
    add(Section.TRANSFER);
    add(Section.SHARING);
    add(Section.MODERATORS);
    add(Section.ACCOUNT);
  }

  public List<Section> sections() {
    return List.copyOf(bySlug.values());
  }

  Map<MenuGroup, List<Section>> byGroup(Predicate<Section> shown) {
    return bySlug.values().stream()
        .filter(shown)
        .collect(groupingBy(Section::group, TreeMap::new, toList()));
  }

  public boolean has(Section section) {
    return bySlug.containsKey(section.slug());
  }

  /** The section that a path begins with. Absent if its feature is left out. */
  public Optional<Section> sectionOf(String path) {
    return Optional.ofNullable(bySlug.get(path.split("[/?#]", 2)[0]));
  }

  /** The declared settings that have no editor of their own. */
  public List<SettingDeclaration<?>> otherSettings() {
    return app.settings().values().stream()
        .filter(declared -> !STOCK_SETTINGS.containsValue(declared.setting()))
        .toList();
  }

  private boolean hasFeature(Section section) {
    if (section.equals(Section.RELAYS)) {
      return app.relayRules().isPresent();
    }
    if (section.equals(Section.HOOKS)) {
      return app.registrations().stream()
          .anyMatch(handler -> handler.name().startsWith(HooksFeature.HANDLERS));
    }
    Setting<?> setting =
        section.equals(Section.TRY) ? Filters.SETTING : STOCK_SETTINGS.get(section);
    return setting == null || app.declarationOf(setting).isPresent();
  }

  private void add(Section section) {
    bySlug.put(section.slug(), section);
  }
}
