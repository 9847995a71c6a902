package dev.kickstand.bot.template;

import java.util.Map;
import java.util.Optional;

/** Says why a variable of another bot's is left out here. */
final class UnsupportedVariables {
  private static final Map<String, String> SERVICES =
      Map.ofEntries(
          Map.entry("weather", "a weather service"),
          Map.entry("steam", "Steam"),
          Map.entry("leagueoflegends|teamfighttactics", "Riot Games"),
          Map.entry("xbl", "Xbox Live"),
          Map.entry("psn", "the PlayStation Network"),
          Map.entry("battlelog", "Battlelog"),
          Map.entry("lastfm", "Last.fm"),
          Map.entry("rainwave", "Rainwave"),
          Map.entry("ai", "an AI service"),
          Map.entry("stockprice", "a service for share prices"),
          Map.entry("7tvemotes", "7TV"),
          Map.entry("bttvemotes", "BetterTTV"),
          Map.entry("ffzemotes", "FrankerFaceZ"),
          Map.entry("djkhaled", "Nightbot"));

  /** An import translates these, and a message that is typed here must use our names. */
  private static final Map<String, String> OUR_NAMES =
      Map.of("points", "user.points", "watchtime", "user.time_online");

  private UnsupportedVariables() {}

  /** It reads on from the variable's name. */
  static String why(String name) {
    return SERVICES.entrySet().stream()
        .filter(each -> name.matches("(?:" + each.getKey() + ")(?:\\..*)?"))
        .map(
            each ->
                "is not supported, since it needs "
                    + each.getValue()
                    + "; $(urlfetch) can ask such a service")
        .findFirst()
        .or(
            () ->
                Optional.ofNullable(OUR_NAMES.get(name))
                    .map(ours -> "is written $(" + ours + ") here"))
        .orElse("is not supported");
  }
}
