package dev.kickstand.bot.transfer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.bot.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Rewrites the variables of Streamlabs and BotRix in our form. It is done on import alone, since
 * {@code {user}} in a stored command is text.
 */
final class ForeignVariables {
  /** Stands for a variable that is whole already, by its place in a list. No response has one. */
  private static final Pattern HELD = Pattern.compile("\u0001(\\d+)\u0002");

  private static final Map<String, String> NAMES =
      names(
          Map.ofEntries(
              Map.entry("user", "user username user.name sender"),
              Map.entry("user.name", "userid user.login"),
              Map.entry(
                  "touser",
                  "touser tousername touserid touser.name target targetname targetid target.name"),
              Map.entry("query", "msg dummyormsg query args"),
              Map.entry("channel", "channel mychannel channel.name channel.owner streamer"),
              Map.entry("uptime", "uptime channel.uptime"),
              Map.entry("game", "game mygame channel.game category"),
              Map.entry("title", "mystatus title channel.title channel.status"),
              Map.entry("channel.viewers", "viewers channel.viewers"),
              Map.entry("channel.followers", "followers followercount channel.followers"),
              Map.entry("channel.subs", "subs subcount channel.subs"),
              Map.entry(
                  "random.chatter", "randuser randusername randuserid randomuser random.chatter"),
              Map.entry("count", "count"),
              Map.entry("getcount", "checkcount"),
              Map.entry("followage", "followage user.followage"),
              Map.entry("platform", "platform"),
              Map.entry("user.points", "points user.points"),
              Map.entry("user.points $(touser)", "touser.points target.points"),
              Map.entry("user.points_rank", "user.points_rank"),
              Map.entry("user.time_online", "watchtime user.hours user.time_online"),
              Map.entry("user.time_online $(touser)", "touser.hours target.hours"),
              Map.entry("pointsname", "pointsname currencyname loyalty.name"),
              Map.entry("quote", "quote randquote"),
              Map.entry("game $(touser)", "touser.game target.game"),
              Map.entry("title $(touser)", "touser.title target.title"),
              Map.entry("platformurl $(touser)", "touser.url target.url url")));

  /** After a $, these are about whom the caller names. Its {@code $mygame} is the streamer's. */
  private static final Map<String, String> OF_TARGET =
      Map.of(
          "game",
          "game $(touser)",
          "points",
          "user.points $(touser)",
          "pointstext",
          "user.points $(touser)",
          "pointspos",
          "user.points_rank $(touser)",
          "hours",
          "user.time_online $(touser)");

  /** BotRix writes these in our form, under other names. */
  private static final Pattern RENAMED = Pattern.compile("(?i)\\$\\( *(points|watchtime)(?=[ )])");

  /** Streamlabs gives a bare number, and our watch time names its own units. */
  private static final Pattern HOURS_WITH_UNIT =
      Pattern.compile("(\\$hours|\\{(?:user|touser|target)\\.hours}) ?(?i:hours?|hrs?)\\b");

  private static final Pattern BRACED =
      Pattern.compile("(?<![${])\\{([A-Za-z][\\w.]*|[1-9]:?\\d?)}");
  private static final Pattern DOLLAR = Pattern.compile("(?<![\\w$])\\$([a-z]{3,}\\d?)\\b");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)\\bRand\\[ *(-?\\d+) *[,;] *(-?\\d+) *]|\\{randnum\\.(-?\\d+)-(-?\\d+)}");
  private static final Pattern NUMBER_BELOW =
      Pattern.compile("\\$randnum\\( *(?:(\\d{1,9}) *, *)?(\\d{1,9}) *\\)");
  private static final Pattern COUNTER =
      Pattern.compile("\\{((?:get)?count)[ .]([\\w-]+(?: [+-]?\\d+)?)}");
  private static final Pattern CHOICES = Pattern.compile("(?i)\\bRandomList\\[([^\\[\\]]+)]");
  private static final Pattern FETCH =
      Pattern.compile(
          "(?i)\\bfetch\\[([^\\[\\]]+)]|\\$readapi\\(([^()]+)\\)|\\{readapi\\.([^{}]+)}");
  private static final Pattern OWN_COUNT = Pattern.compile("\\$\\(count ([+-]\\d+)\\)");
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "(?<![${])\\{\\{?[A-Za-z][\\w.]*(?:[ .:][^{}]{0,60})?}}?|(?<![\\w$])\\$[a-z]{3,}\\w*|\\b(?i:Rand|RandomList|fetch)\\[[^]]{0,60}]?|%[A-Za-z]{3,}%|<(?:if[A-Z]\\w+|hideText)>");

  private final List<String> held = new ArrayList<>();

  private final Variables variables;

  private ForeignVariables(Variables variables) {
    this.variables = variables;
  }

  /** The name is the command's, whose own counter BotRix changes with {@code $(count -1)}. */
  static String translate(String response, String name, Variables variables) {
    boolean untouchable =
        response.length() > 2 * Template.MAX_LENGTH || response.indexOf('\u0001') >= 0;
    return untouchable ? response : new ForeignVariables(variables).rewritten(response, name);
  }

  /** What is left in a response that looks like some bot's variable. */
  static List<String> unknownIn(String response) {
    List<String> pieces = Template.split(response);
    return IntStream.range(0, pieces.size())
        .filter(i -> i % 2 == 0)
        .mapToObj(pieces::get)
        .flatMap(text -> UNKNOWN.matcher(text).results().map(MatchResult::group))
        .distinct()
        .toList();
  }

  private String rewritten(String response, String name) {
    List<String> pieces = Template.split(response);
    StringBuilder masked = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      String piece = pieces.get(i);
      masked.append(
          i % 2 == 0
              ? piece
              : hold(
                  OWN_COUNT
                      .matcher(renamed(piece))
                      .replaceAll(
                          found ->
                              Matcher.quoteReplacement(
                                  "$(count " + name + " " + found.group(1) + ")"))));
    }
    String text = masked.toString().replaceAll("\\$dummy\\b ?|\\$desc\\([^()]*\\)\\s*", "");
    text = HOURS_WITH_UNIT.matcher(text).replaceAll("$1");
    text =
        replaced(NUMBER, text, found -> Optional.of("random " + String.join("-", groups(found))));
    text = replaced(NUMBER_BELOW, text, ForeignVariables::numberBelow);
    text = replaced(COUNTER, text, found -> Optional.of(found.group(1) + " " + found.group(2)));
    text = replaced(BRACED, text, found -> named(found.group(1), Map.of()));
    text =
        replaced(
            DOLLAR,
            text,
            found -> named(found.group(1).replaceFirst("^(?:argl?|num)(?=\\d)", ""), OF_TARGET));
    for (String before = ""; !before.equals(text); ) {
      before = text;
      text = replaced(CHOICES, text, found -> choices(found.group(1)));
      text =
          replaced(FETCH, text, found -> Optional.of("urlfetch " + groups(found).get(0).strip()));
    }
    return restored(text);
  }

  /** A feature of the developer's own may have declared the other bot's name. */
  private String renamed(String variable) {
    return RENAMED
        .matcher(variable)
        .replaceAll(
            found -> {
              String name = found.group(1).toLowerCase(Locale.ROOT);
              return Matcher.quoteReplacement(
                  variables.has(name) ? found.group() : "$(" + NAMES.get(name));
            });
  }

  private static Optional<String> named(String foreign, Map<String, String> exceptions) {
    String name = foreign.toLowerCase(Locale.ROOT);
    return name.matches("[1-9]:?\\d?")
        ? Optional.of(name)
        : Optional.ofNullable(exceptions.get(name)).or(() -> Optional.ofNullable(NAMES.get(name)));
  }

  /** Streamlabs Chatbot leaves out the upper end: its die is {@code $randnum(1,7)}. */
  private static Optional<String> numberBelow(MatchResult found) {
    long lowest = Long.parseLong(requireNonNullElse(found.group(1), "0"));
    return Optional.of(
        "random " + lowest + "-" + Math.max(lowest, Long.parseLong(found.group(2)) - 1));
  }

  private static Optional<String> choices(String list) {
    List<String> choices = List.of(list.split(list.contains(";") ? ";" : ",", -1));
    return Optional.of(
        choices.stream()
            .map(String::strip)
            .map(
                choice ->
                    !choice.contains("'")
                        ? "'" + choice + "'"
                        : !choice.contains("\"") ? '"' + choice + '"' : "“" + choice + "”")
            .collect(joining(" ", "random.pick ", "")));
  }

  private String replaced(
      Pattern form, String text, Function<MatchResult, Optional<String>> variable) {
    return form.matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    variable
                        .apply(found)
                        .map(inside -> hold("$(" + inside + ")"))
                        .orElse(found.group())));
  }

  private String hold(String variable) {
    held.add(restored(variable));
    return "\u0001" + (held.size() - 1) + "\u0002";
  }

  private String restored(String text) {
    return HELD.matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(held.get(Integer.parseInt(found.group(1)))));
  }

  private static List<String> groups(MatchResult found) {
    return IntStream.rangeClosed(1, found.groupCount())
        .mapToObj(found::group)
        .filter(Objects::nonNull)
        .toList();
  }

  private static Map<String, String> names(Map<String, String> foreignByOurs) {
    Map<String, String> ours = new HashMap<>();
    foreignByOurs.forEach(
        (name, foreign) -> Words.of(foreign).forEach(each -> ours.put(each, name)));
    return Map.copyOf(ours);
  }
}
