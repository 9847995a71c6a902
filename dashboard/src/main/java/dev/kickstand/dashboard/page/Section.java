package dev.kickstand.dashboard.page;

import dev.kickstand.handler.SettingDeclaration;

/**
 * An entry of the menu, and the pages whose paths begin with its slug.
 *
 * @param icon a path on a grid of 24
 */
public record Section(String slug, String group, String title, String icon) {
  public static final Section OVERVIEW =
      new Section(
          "overview", "Channel", "Overview", "M4 13h6v7H4zM4 4h6v5H4zM14 4h6v7h-6zM14 15h6v5h-6z");
  public static final Section STREAM =
      new Section("stream", "Channel", "Stream", "M3 6h13v12H3zM16 10l5-3v10l-5-3");
  public static final Section ACTIVITY =
      new Section("activity", "Channel", "Activity", "M3 12h4l3-7 4 14 3-7h4");
  public static final Section COMMANDS =
      new Section("commands", "Bot", "Commands", "M4 4h16v13H10l-4 4v-4H4zM12 7.5v3.5M12 14v.01");
  public static final Section BUILT_INS =
      new Section(
          "built-ins",
          "Bot",
          "Built-in commands",
          "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9");
  public static final Section TIMERS =
      new Section("timers", "Bot", "Timers", "M12 5a8 8 0 1 0 .01 0zM12 9v4l2.5 2M9 2h6");
  public static final Section GREETINGS =
      new Section(
          "greetings", "Bot", "Greetings", "M12 20l-7-7a4.6 4.6 0 0 1 7-6 4.6 4.6 0 0 1 7 6z");
  public static final Section REWARDS =
      new Section(
          "rewards",
          "Bot",
          "Rewards",
          "M12 3l2.7 6 6.3.6-4.8 4.3 1.5 6.4L12 17l-5.7 3.3 1.5-6.4L3 9.6 9.3 9z");
  public static final Section RELAYS =
      new Section("relays", "Bot", "Relays", "M4 8h15l-4-4M20 16H5l4 4");
  public static final Section OVERLAY =
      new Section("overlay", "Alerts", "Overlay", "M3 5h18v12H3zM8 21h8M8 9h8v4H8z");
  public static final Section HOOKS =
      new Section("hooks", "Alerts", "Discord and webhooks", "M21 3L3 10l7 4 4 7zM21 3L10 14");
  public static final Section FILTERS =
      new Section("filters", "Moderation", "Filters", "M4 5h16l-6 8v6l-4 2v-8z");
  public static final Section WORDS =
      new Section("words", "Moderation", "Banned words", "M12 3.5a8.5 8.5 0 1 0 .01 0zM6 6l12 12");
  public static final Section REGULARS =
      new Section(
          "regulars",
          "Moderation",
          "Regulars",
          "M10 4a4 4 0 1 0 .01 0zM3 21c0-8 14-8 14 0M17 9l2 2 3-4");
  public static final Section TRY =
      new Section("try", "Moderation", "Try a message", "M9 3h6M10 3v6L4 20h16L14 9V3M7 15h10");
  public static final Section TRANSFER =
      new Section(
          "transfer",
          "Settings",
          "Import and export",
          "M8 15V3L4 7M8 3l4 4M16 9v12l4-4M16 21l-4-4");
  public static final Section SHARING =
      new Section(
          "sharing",
          "Settings",
          "Linked channels",
          "M10 7H7a5 5 0 0 0 0 10h3M14 7h3a5 5 0 0 1 0 10h-3M8 12h8");
  public static final Section ACCOUNT =
      new Section("account", "Settings", "Account", "M12 4a4 4 0 1 0 .01 0zM5 21c0-8 14-8 14 0");

  /** Its slug has a prefix, so that no later section of the dashboard's own can take it. */
  public static Section of(SettingDeclaration<?> declared) {
    return new Section(
        "setting-" + declared.setting().name(),
        "Features",
        declared.title(),
        "M4 7h9M17 7h3M4 17h3M11 17h9M15 5a2 2 0 1 0 .01 0zM9 15a2 2 0 1 0 .01 0z");
  }
}
