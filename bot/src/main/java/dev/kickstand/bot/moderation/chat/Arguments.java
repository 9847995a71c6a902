package dev.kickstand.bot.moderation.chat;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.moderation.text.Characters;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A command's arguments, taken one at a time. What does not fit is refused with the choices. */
final class Arguments {
  private String rest;

  Arguments(String arguments) {
    StringBuilder visible = new StringBuilder();
    arguments
        .codePoints()
        .filter(c -> !Characters.isInvisible(c))
        .forEach(c -> visible.appendCodePoint(Characters.isBlank(c) ? ' ' : c));
    rest = visible.toString().strip();
  }

  boolean hasMore() {
    return !rest.isEmpty();
  }

  /** In lower case, and empty after the last. */
  String next() {
    String[] parts = rest.split(" +", 2);
    rest = parts.length > 1 ? parts[1] : "";
    return parts[0].toLowerCase(Locale.ROOT);
  }

  /** As typed. */
  String rest() {
    return rest;
  }

  int number() {
    String word = next();
    if (!word.matches("[0-9]{1,9}%?") || hasMore()) {
      throw new IllegalArgumentException("give one whole number");
    }
    return Integer.parseInt(word.replace("%", ""));
  }

  boolean onOrOff() {
    return switch (next()) {
      case "on", "enable", "true" -> true;
      case "off", "disable", "false" -> false;
      default -> throw new IllegalArgumentException("choose on or off");
    };
  }

  static <E> E choose(String word, List<E> choices, Function<E, String> name) {
    return choices.stream()
        .filter(choice -> name.apply(choice).equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "choose from " + choices.stream().map(name).collect(joining(", "))));
  }
}
