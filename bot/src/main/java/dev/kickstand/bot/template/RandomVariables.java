package dev.kickstand.bot.template;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code $(random 1-6)} and {@code $(random.pick 'a' 'b')}. */
final class RandomVariables {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,15})(?: ?- ?| )(-?\\d{1,15})");

  static final VariableDefinition NUMBER =
      VariableDefinition.reading(
          RandomVariables::range,
          (expansion, range) ->
              Long.toString(expansion.random().nextLong(range.lowest(), range.highest() + 1)));

  /** Only the choice that is drawn is expanded, so a counter in another one stands still. */
  static final VariableDefinition PICK =
      new VariableDefinition(
          RandomVariables::requireChoices,
          (expansion, choices) -> {
            requireChoices(choices);
            return expansion.of(choices.get(expansion.random().nextInt(choices.size())).parts());
          });

  private record Range(long lowest, long highest) {}

  private RandomVariables() {}

  private static Range range(List<String> words) {
    if (words.isEmpty()) {
      return new Range(1, 100);
    }
    Matcher ends = RANGE.matcher(String.join(" ", words));
    if (!ends.matches()) {
      throw new BadArgumentException("needs a range such as 1-100");
    }
    long one = Long.parseLong(ends.group(1));
    long other = Long.parseLong(ends.group(2));
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  private static void requireChoices(List<Node.Word> choices) {
    if (choices.isEmpty()) {
      throw new BadArgumentException("needs something to pick from");
    }
  }
}
