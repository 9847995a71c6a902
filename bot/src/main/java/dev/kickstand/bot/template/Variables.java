package dev.kickstand.bot.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.ChatMessage;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every variable that a template can use. */
final class Variables {
  private static final Pattern POSITIONS = Pattern.compile("([1-9]\\d?)?(:([1-9]\\d?)?)?");

  private static final VariableDefinition NAME =
      VariableDefinition.reading(
          words -> words, (expansion, words) -> name(expansion.context(), words));
  private static final VariableDefinition LOGIN =
      VariableDefinition.of(context -> context.user().login());
  private static final VariableDefinition CHANNEL =
      VariableDefinition.of(context -> Words.nameOf(context.channel().owner()));

  private static final Map<String, VariableDefinition> BY_NAME =
      Map.ofEntries(
          Map.entry("user", NAME),
          Map.entry("sender", NAME),
          Map.entry("source", NAME),
          Map.entry("user.name", LOGIN),
          Map.entry("sender.name", LOGIN),
          Map.entry("source.name", LOGIN),
          Map.entry("touser", VariableDefinition.of(context -> name(context, context.arguments()))),
          Map.entry("query", VariableDefinition.of(Variables::query)),
          Map.entry("querystring", VariableDefinition.of(context -> escaped(query(context), "+"))),
          Map.entry("queryescape", escaping("+")),
          Map.entry("pathescape", escaping("%20")),
          Map.entry("command", VariableDefinition.of(TemplateContext::name)),
          Map.entry("channel", CHANNEL),
          Map.entry("channel.name", CHANNEL),
          Map.entry(
              "provider",
              VariableDefinition.of(context -> context.channel().id().platform().key())),
          Map.entry("userlevel", VariableDefinition.of(Variables::level)),
          Map.entry("count", CountVariables.COUNT),
          Map.entry("getcount", CountVariables.GET_COUNT),
          Map.entry("uptime", StreamVariables.of(StreamFacts::uptime)),
          Map.entry("title", StreamVariables.of(StreamFacts::title)),
          Map.entry("game", StreamVariables.of(StreamFacts::category)),
          Map.entry("twitch", StreamVariables.FORMATTED),
          Map.entry("random", RandomVariables.NUMBER),
          Map.entry("random.number", RandomVariables.NUMBER),
          Map.entry("random.pick", RandomVariables.PICK),
          Map.entry("time", TimeVariables.TIME),
          Map.entry("countdown", TimeVariables.COUNTDOWN),
          Map.entry("countup", TimeVariables.COUNTUP));

  private Variables() {}

  static Optional<VariableDefinition> named(String name) {
    Matcher positions = POSITIONS.matcher(name);
    if (!positions.matches()) {
      return Optional.ofNullable(BY_NAME.get(name));
    }
    int first = number(positions.group(1), 1);
    int last = positions.group(2) == null ? first : number(positions.group(3), Integer.MAX_VALUE);
    return Optional.of(
        VariableDefinition.of(
            context ->
                context.arguments().stream().limit(last).skip(first - 1L).collect(joining(" "))));
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  private static String name(TemplateContext context, List<String> words) {
    String named = words.isEmpty() ? "" : Words.withoutMention(words.get(0));
    return named.isEmpty() ? Words.nameOf(context.user()) : named;
  }

  private static String query(TemplateContext context) {
    return String.join(" ", context.arguments());
  }

  private static VariableDefinition escaping(String space) {
    return VariableDefinition.reading(
        words -> String.join(" ", words), (expansion, text) -> escaped(text, space));
  }

  private static String escaped(String text, String space) {
    return URLEncoder.encode(text, UTF_8).replace("+", space);
  }

  private static String level(TemplateContext context) {
    return context.event() instanceof ChatMessage line
        ? Level.of(line, context.channel().settings()).key()
        : "unknown";
  }
}
