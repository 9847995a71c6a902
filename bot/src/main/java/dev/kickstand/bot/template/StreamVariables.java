package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Facts about this channel's stream. Other bots can ask about any channel; that is refused. */
final class StreamVariables {
  private static final String UNKNOWN = "unknown";
  private static final Pattern FIELD = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Map<String, Function<VariableContext, String>> FIELDS =
      Map.of(
          "uptimeLength",
          StreamVariables::uptime,
          "title",
          StreamVariables::title,
          "game",
          StreamVariables::category,
          "name",
          use -> use.channel().owner().login(),
          "displayName",
          ChatVariables::streamer);

  private StreamVariables() {}

  static List<Variable> all() {
    return List.of(
        Variable.of("title", "your stream's title", StreamVariables::title)
            .withArguments("", StreamVariables::requireOwnChannel),
        Variable.of("game", "its category", StreamVariables::category)
            .withArguments("", StreamVariables::requireOwnChannel),
        Variable.of("uptime", "how long it has been live", StreamVariables::uptime)
            .withArguments("", StreamVariables::requireOwnChannel),
        Variable.of("twitch", "", StreamVariables::formatted)
            .withArguments("", StreamVariables::requireFormat));
  }

  private static String uptime(VariableContext use) {
    if (use.stream().filter(stream -> !stream.live()).isPresent()) {
      return "offline";
    }
    return use.stream()
        .map(Controls.StreamInfo::startedAt)
        .map(start -> Durations.describe(Duration.between(start, use.channel().now())))
        .orElse(UNKNOWN);
  }

  private static String title(VariableContext use) {
    return text(use, Controls.StreamInfo::title);
  }

  private static String category(VariableContext use) {
    return text(use, Controls.StreamInfo::category);
  }

  private static String text(VariableContext use, Function<Controls.StreamInfo, String> part) {
    return use.stream().map(part).filter(text -> !text.isBlank()).orElse(UNKNOWN);
  }

  /** Nightbot's {@code $(twitch $(channel) "{{game}}")}, which works on any platform here. */
  private static String formatted(VariableContext use) {
    return FIELD
        .matcher(use.arguments().get(1))
        .replaceAll(found -> Matcher.quoteReplacement(field(found.group(1)).apply(use)));
  }

  private static void requireOwnChannel(List<String> words) {
    if (!words.stream().allMatch(StreamVariables::isOwnChannel)) {
      throw new BadInputException("can only ask about this channel, as $(channel)");
    }
  }

  private static boolean isOwnChannel(String word) {
    List<Node> parts = Parser.parse(word);
    return parts.size() == 1
        && parts.get(0) instanceof Node.Variable variable
        && variable.name().equals("channel");
  }

  private static void requireFormat(List<String> words) {
    requireOwnChannel(words.stream().limit(1).toList());
    if (words.size() != 2 || !Parser.isLiteral(words.get(1))) {
      throw new BadInputException("needs a format such as \"{{game}}\"");
    }
    FIELD.matcher(words.get(1)).results().forEach(found -> field(found.group(1)));
  }

  private static Function<VariableContext, String> field(String name) {
    Function<VariableContext, String> field = FIELDS.get(name);
    if (field == null) {
      throw new BadInputException("has no {{" + name + "}} here");
    }
    return field;
  }
}
