package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Facts about this channel's stream. Other bots can ask about any channel; that is refused. */
final class StreamVariables {
  private static final Pattern FIELD = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Map<String, Function<Expansion, String>> FIELDS =
      Map.of(
          "uptimeLength", expansion -> expansion.stream().uptime(),
          "title", expansion -> expansion.stream().title(),
          "game", expansion -> expansion.stream().category(),
          "name", expansion -> expansion.context().channel().owner().login(),
          "displayName", expansion -> Words.nameOf(expansion.context().channel().owner()));

  /** Nightbot's {@code $(twitch $(channel) "{{game}}")}, which works on any platform here. */
  static final VariableDefinition FORMATTED =
      new VariableDefinition(
          StreamVariables::format,
          (expansion, words) ->
              FIELD
                  .matcher(format(words))
                  .replaceAll(
                      found -> Matcher.quoteReplacement(field(found.group(1)).apply(expansion))));

  private StreamVariables() {}

  static VariableDefinition of(Function<StreamFacts, String> fact) {
    return new VariableDefinition(
        StreamVariables::requireOwnChannel,
        (expansion, words) -> {
          requireOwnChannel(words);
          return fact.apply(expansion.stream());
        });
  }

  private static void requireOwnChannel(List<Node.Word> words) {
    if (!words.stream().allMatch(StreamVariables::isOwnChannel)) {
      throw new BadArgumentException("can only ask about this channel, as $(channel)");
    }
  }

  private static boolean isOwnChannel(Node.Word word) {
    return word.parts().size() == 1
        && word.parts().get(0) instanceof Node.Variable variable
        && variable.name().equals("channel");
  }

  private static String format(List<Node.Word> words) {
    requireOwnChannel(words.stream().limit(1).toList());
    String format =
        (words.size() == 2 ? words.get(1).literal() : Optional.<String>empty())
            .orElseThrow(() -> new BadArgumentException("needs a format such as \"{{game}}\""));
    FIELD.matcher(format).results().forEach(found -> field(found.group(1)));
    return format;
  }

  private static Function<Expansion, String> field(String name) {
    Function<Expansion, String> field = FIELDS.get(name);
    if (field == null) {
      throw new BadArgumentException("has no {{" + name + "}} here");
    }
    return field;
  }
}
