package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The words after a command, by their place: {@code 2}, {@code 2:4}, {@code 1.word}, {@code v1}.
 */
final class PositionVariables {
  private static final Pattern RANGE = Pattern.compile("([1-9]\\d?)?(:([1-9]\\d?)?)?");
  private static final Pattern OF_A_KIND = Pattern.compile("([1-9]\\d?)\\.(word|emote)");
  private static final Pattern WITH_DEFAULT = Pattern.compile("v([1-9]\\d?)");

  private PositionVariables() {}

  static Optional<Variable> named(String name) {
    Matcher range = RANGE.matcher(name);
    if (range.matches()) {
      int first = number(range.group(1), 1);
      int last = range.group(2) == null ? first : number(range.group(3), Integer.MAX_VALUE);
      return Optional.of(Variable.of("position", "", use -> words(use, first, last)));
    }
    Matcher kind = OF_A_KIND.matcher(name);
    if (kind.matches()) {
      return Optional.of(
          Variable.of("position", "", use -> ofKind(use, number(kind.group(1), 1), kind.group(2))));
    }
    Matcher withDefault = WITH_DEFAULT.matcher(name);
    if (withDefault.matches()) {
      int place = number(withDefault.group(1), 1);
      return Optional.of(orArguments("position", use -> words(use, place, place)));
    }
    return name.equals("0")
        ? Optional.of(Variable.of("position", "", VariableContext::messageName))
        : Optional.empty();
  }

  /** BotRix's way: the arguments stand in for an empty value. */
  static Variable orArguments(String name, Function<VariableContext, String> value) {
    return Variable.of(
            name,
            "",
            use ->
                Optional.of(value.apply(use))
                    .filter(text -> !text.isEmpty())
                    .orElseGet(() -> String.join(" ", use.arguments())))
        .withArguments("", any -> {});
  }

  private static String ofKind(VariableContext use, int place, String kind) {
    String word = words(use, place, place);
    boolean fits =
        kind.equals("word")
            ? word.matches("[\\p{L}\\p{M}\\p{N}_]+")
            : use.event() instanceof ChatMessage line
                && line.fragments().stream()
                    .anyMatch(
                        part ->
                            part instanceof ChatMessage.Emote emote && emote.markup().equals(word));
    return fits ? word : "";
  }

  private static String words(VariableContext use, int first, int last) {
    return use.input().stream().limit(last).skip(first - 1L).collect(joining(" "));
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
