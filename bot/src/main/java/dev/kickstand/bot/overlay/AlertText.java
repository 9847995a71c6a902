package dev.kickstand.bot.overlay;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.template.Template;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An alert's text. It has only its event's own variables, so an alert never waits for a look-up.
 */
final class AlertText {
  private static final Pattern VARIABLE = Pattern.compile("\\$[({] *(\\w+) *[)}]");

  /**
   * A run of the text.
   *
   * @param variable whose value it is, which the page highlights; empty for the streamer's words
   */
  record Part(String text, String variable) {}

  private AlertText() {}

  static Optional<String> problemIn(String source, Set<String> known) {
    List<String> pieces = Template.split(source);
    return IntStream.range(0, pieces.size())
        .filter(i -> i % 2 == 1 && !known.contains(nameOf(pieces.get(i))))
        .mapToObj(
            i ->
                "has "
                    + pieces.get(i)
                    + ", and this alert knows only "
                    + known.stream().map("$(%s)"::formatted).collect(joining(", ")))
        .findFirst();
  }

  static List<Part> fill(String source, Map<String, String> values) {
    List<String> pieces = Template.split(source);
    return IntStream.range(0, pieces.size())
        .mapToObj(
            i ->
                i % 2 == 0
                    ? new Part(pieces.get(i), "")
                    : new Part(
                        values.getOrDefault(nameOf(pieces.get(i)), ""), nameOf(pieces.get(i))))
        .filter(part -> !part.text().isEmpty())
        .toList();
  }

  private static String nameOf(String variable) {
    Matcher name = VARIABLE.matcher(variable);
    return name.matches() ? Words.fold(name.group(1)) : "";
  }
}
