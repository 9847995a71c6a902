package dev.kickstand.dashboard.page;

import java.util.Set;

/** What a streamer's moderators may open and do. Whatever is not listed here is closed to them. */
public final class ModeratorAccess {
  /** Each with all the pages and actions below it. */
  private static final Set<String> SECTIONS =
      Set.of(
          "commands",
          "built-ins",
          "timers",
          "greetings",
          "filters",
          "words",
          "regulars",
          "try",
          "setting-kickstand-points",
          "setting-kickstand-giveaway",
          "setting-kickstand-quotes",
          "setting-kickstand-nuke");

  /** Of sections that also hold something for the streamer alone. */
  private static final Set<String> PATHS =
      Set.of(
          "overview",
          "activity",
          "activity/moderation",
          "activity/unban",
          "activity/allow-word",
          "account/sign-out");

  private ModeratorAccess() {}

  /** The path is the one below the channel's address, without a query. */
  public static boolean allows(String path) {
    return PATHS.contains(path) || SECTIONS.contains(path.split("/", 2)[0]);
  }
}
