package dev.kickstand.dashboard.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The entries of the menu, in order. Each icon is a path on a grid of 24. */
public enum Section {
  OVERVIEW("Channel", "Overview", "M4 13h6v7H4zM4 4h6v5H4zM14 4h6v7h-6zM14 15h6v5h-6z"),
  STREAM("Channel", "Stream", "M3 6h13v12H3zM16 10l5-3v10l-5-3"),
  ACTIVITY("Channel", "Activity", "M3 12h4l3-7 4 14 3-7h4"),
  COMMANDS("Bot", "Commands", "M4 4h16v13H10l-4 4v-4H4zM12 7.5v3.5M12 14v.01"),
  BUILT_INS("Bot", "Built-in commands", "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9"),
  TIMERS("Bot", "Timers", "M12 5a8 8 0 1 0 .01 0zM12 9v4l2.5 2M9 2h6"),
  GREETINGS("Bot", "Greetings", "M12 20l-7-7a4.6 4.6 0 0 1 7-6 4.6 4.6 0 0 1 7 6z"),
  REWARDS(
      "Bot", "Rewards", "M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.4L12 17l-5.7 3.3 1.5-6.4L3 9.6 9.3 9z"),
  RELAYS("Bot", "Relays", "M4 8h15l-4-4M20 16H5l4 4"),
  FILTERS("Moderation", "Filters", "M4 5h16l-6 8v6l-4 2v-8z"),
  WORDS("Moderation", "Banned words", "M12 3.5a8.5 8.5 0 1 0 .01 0zM6 6l12 12"),
  REGULARS("Moderation", "Regulars", "M10 4a4 4 0 1 0 .01 0zM3 21c0-8 14-8 14 0M17 9l2 2 3-4"),
  TRY("Moderation", "Try a message", "M9 3h6M10 3v6L4 20h16L14 9V3M7 15h10"),
  TRANSFER("Settings", "Import and export", "M8 15V3L4 7M8 3l4 4M16 9v12l4-4M16 21l-4-4"),
  ACCOUNT("Settings", "Account", "M12 4a4 4 0 1 0 .01 0zM5 21c0-8 14-8 14 0");

  private final String group;
  private final String title;
  private final String icon;

  Section(String group, String title, String icon) {
    this.group = group;
    this.title = title;
    this.icon = icon;
  }

  /** The section that a path begins with. */
  static Section of(String path) {
    return valueOf(path.split("/", 2)[0].toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public static Map<String, List<Section>> byGroup() {
    return Stream.of(values())
        .collect(groupingBy(each -> each.group, LinkedHashMap::new, toList()));
  }

  public String slug() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  public String icon() {
    return icon;
  }
}
