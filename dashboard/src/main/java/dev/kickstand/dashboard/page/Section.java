package dev.kickstand.dashboard.page;

import dev.kickstand.handler.SettingDeclaration;
import java.util.function.BiFunction;

/**
 * An entry of the menu, and the pages whose paths begin with its slug.
 *
 * @param icon a path on a grid of 24
 */
public record Section(String slug, MenuGroup group, String title, String icon) {
  public static final Section OVERVIEW =
      new Section(
          "overview",
          MenuGroup.CHANNEL,
          "Overview",
          "M4 13h6v7H4zM4 4h6v5H4zM14 4h6v7h-6zM14 15h6v5h-6z");
  public static final Section STREAM =
      new Section("stream", MenuGroup.CHANNEL, "Stream", "M3 6h13v12H3zM16 10l5-3v10l-5-3");
  public static final Section ACTIVITY =
      new Section("activity", MenuGroup.CHANNEL, "Activity", "M3 12h4l3-7 4 14 3-7h4");
  public static final Section COMMANDS =
      new Section(
          "commands", MenuGroup.BOT, "Commands", "M4 4h16v13H10l-4 4v-4H4zM12 7.5v3.5M12 14v.01");
  public static final Section BUILT_INS =
      new Section(
          "built-ins",
          MenuGroup.BOT,
          "Built-in commands",
          "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9");
  public static final Section TIMERS =
      new Section("timers", MenuGroup.BOT, "Timers", "M12 5a8 8 0 1 0 .01 0zM12 9v4l2.5 2M9 2h6");
  public static final Section GREETINGS =
      new Section(
          "greetings",
          MenuGroup.BOT,
          "Greetings",
          "M12 20l-7-7a4.6 4.6 0 0 1 7-6 4.6 4.6 0 0 1 7 6z");
  public static final Section REWARDS =
      new Section(
          "rewards",
          MenuGroup.BOT,
          "Rewards",
          "M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.4L12 17l-5.7 3.3 1.5-6.4L3 9.6 9.3 9z");
  public static final Section RELAYS =
      new Section("relays", MenuGroup.BOT, "Relays", "M4 8h15l-4-4M20 16H5l4 4");
  public static final Section OVERLAY =
      new Section("overlay", MenuGroup.ALERTS, "Overlay", "M3 5h18v12H3zM8 21h8M8 9h8v4H8z");
  public static final Section HOOKS =
      new Section(
          "hooks", MenuGroup.ALERTS, "Discord and webhooks", "M21 3L3 10l7 4 4 7zM21 3L10 14");
  public static final Section FILTERS =
      new Section("filters", MenuGroup.MODERATION, "Filters", "M4 5h16l-6 8v6l-4 2v-8z");
  public static final Section WORDS =
      new Section(
          "words", MenuGroup.MODERATION, "Banned words", "M12 3.5a8.5 8.5 0 1 0 .01 0zM6 6l12 12");
  public static final Section REGULARS =
      new Section(
          "regulars",
          MenuGroup.MODERATION,
          "Regulars",
          "M10 4a4 4 0 1 0 .01 0zM3 21c0-8 14-8 14 0M17 9l2 2 3-4");
  public static final Section TRY =
      new Section(
          "try", MenuGroup.MODERATION, "Try a message", "M9 3h6M10 3v6L4 20h16L14 9V3M7 15h10");
  public static final Section TRANSFER =
      new Section(
          "transfer",
          MenuGroup.SETTINGS,
          "Import and export",
          "M8 15V3L4 7M8 3l4 4M16 9v12l4-4M16 21l-4-4");
  public static final Section SHARING =
      new Section(
          "sharing",
          MenuGroup.SETTINGS,
          "Linked channels",
          "M10 7H7a5 5 0 0 0 0 10h3M14 7h3a5 5 0 0 1 0 10h-3M8 12h8");
  public static final Section MODERATORS =
      new Section(
          "moderators",
          MenuGroup.SETTINGS,
          "Moderators",
          "M12 3l8 3v6c0 5-4 8-8 9-4-1-8-4-8-9V6zM9 12l2 2 4-4");
  public static final Section ACCOUNT =
      new Section(
          "account", MenuGroup.SETTINGS, "Account", "M12 4a4 4 0 1 0 .01 0zM5 21c0-8 14-8 14 0");

  /** Its slug has a prefix, so that no later section of the dashboard's own can take it. */
  public static Section of(SettingDeclaration<?> declared) {
    String name = declared.setting().name();
    BiFunction<MenuGroup, String, Section> section =
        (group, icon) -> new Section("setting-" + name, group, declared.title(), icon);
    return switch (name) {
      case "kickstand-points" ->
          section.apply(
              MenuGroup.COMMUNITY,
              "M7 4h10v6a5 5 0 0 1-10 0zM7 6H4v2a3 3 0 0 0 3 3M17 6h3v2a3 3 0 0 1-3 3M12 15v5M8 20h8");
      case "kickstand-giveaway" ->
          section.apply(MenuGroup.COMMUNITY, "M3 8h18v4H3zM5 12v8h14v-8M12 8v12M12 8L8 4M12 8l4-4");
      case "kickstand-quotes" ->
          section.apply(
              MenuGroup.COMMUNITY, "M10 12H4V6h6v7c0 3-2 5-5 5M20 12h-6V6h6v7c0 3-2 5-5 5");
      case "kickstand-nuke" ->
          section.apply(MenuGroup.MODERATION, "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5");
      default ->
          section.apply(
              MenuGroup.FEATURES,
              "M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 .01 0zM9 15a2 2 0 1 0 .01 0z");
    };
  }
}
