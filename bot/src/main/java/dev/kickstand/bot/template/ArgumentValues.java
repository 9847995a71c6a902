package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A variable's arguments, each filled in when it is first read. */
final class ArgumentValues extends AbstractList<String> {
  private final List<Node.Word> words;
  private final Function<List<Node>, String> fillIn;
  private final Map<Integer, String> values = new HashMap<>();

  ArgumentValues(List<Node.Word> words, Function<List<Node>, String> fillIn) {
    this.words = words;
    this.fillIn = fillIn;
  }

  @Override
  public String get(int index) {
    return values.computeIfAbsent(index, unread -> fillIn.apply(words.get(index).parts()));
  }

  @Override
  public int size() {
    return words.size();
  }

  /** One with a change to what its author wrote, and to no value within it. */
  String withOwnText(int index, UnaryOperator<String> change) {
    return words.get(index).parts().stream()
        .map(
            part ->
                part instanceof Node.Text text
                    ? change.apply(text.source())
                    : fillIn.apply(List.of(part)))
        .collect(joining());
  }
}
