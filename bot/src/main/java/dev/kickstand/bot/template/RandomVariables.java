package dev.kickstand.bot.template;

import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code $(random 1-6)} and {@code $(random.pick 'a' 'b')}. */
final class RandomVariables {
  private static final Pattern RANGE = Pattern.compile("(-?\\d{1,15})(?: ?- ?| )(-?\\d{1,15})");

  private record Range(long lowest, long highest) {}

  private RandomVariables() {}

  static List<Variable> all() {
    return List.of(
        number("random", "a number in that range"),
        number("random.number", ""),
        Variable.of("random.pick", "one of those words", RandomVariables::pick)
            .withArguments("yes no", RandomVariables::requireChoices));
  }

  private static Variable number(String variable, String description) {
    return ParsedVariable.of(
        variable,
        "1-100",
        description,
        RandomVariables::range,
        (use, range) -> Long.toString(use.random().nextLong(range.lowest(), range.highest() + 1)));
  }

  /** Only the choice that is drawn is read, so a counter in another one stands still. */
  private static String pick(VariableContext use) {
    return use.arguments().get(use.random().nextInt(use.arguments().size()));
  }

  private static Range range(List<String> words) {
    if (words.isEmpty()) {
      return new Range(1, 100);
    }
    Matcher ends = RANGE.matcher(String.join(" ", words));
    if (!ends.matches()) {
      throw new BadInputException("needs a range such as 1-100");
    }
    long one = Long.parseLong(ends.group(1));
    long other = Long.parseLong(ends.group(2));
    return new Range(Math.min(one, other), Math.max(one, other));
  }

  private static void requireChoices(List<String> choices) {
    if (choices.isEmpty()) {
      throw new BadInputException("needs something to pick from");
    }
  }
}
