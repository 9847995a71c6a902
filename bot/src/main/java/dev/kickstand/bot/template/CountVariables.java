package dev.kickstand.bot.template;

import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/** {@code $(count)}, {@code $(count deaths +2)}, {@code $(count deaths 0)} and {@code getcount}. */
final class CountVariables {

  private record Change(Optional<String> counter, LongUnaryOperator step) {}

  private CountVariables() {}

  static List<Variable> all() {
    return List.of(
        ParsedVariable.of(
            "count",
            "",
            "a number that goes up each time",
            CountVariables::change,
            (use, change) ->
                Long.toString(
                    Counters.of(use.channel())
                        .change(change.counter().orElse(use.messageName()), change.step()))),
        reading("getcount"),
        reading("getcounter"));
  }

  private static Variable reading(String variable) {
    return ParsedVariable.of(
        variable,
        "",
        "",
        CountVariables::counter,
        (use, name) ->
            Long.toString(Counters.of(use.channel()).get(name.orElse(use.messageName()))));
  }

  private static Optional<String> counter(List<String> words) {
    Optional<String> name = words.stream().findFirst();
    if (name.isPresent() && !Counters.isName(name.get())) {
      throw new BadInputException("needs a name of 1 to " + Counters.MAX_NAME + " characters");
    }
    return name;
  }

  private static Change change(List<String> words) {
    String typed = words.size() < 2 || words.get(1).isEmpty() ? "+1" : words.get(1);
    Optional<LongUnaryOperator> step = Counters.step(typed);
    if (words.size() > 2 || step.isEmpty()) {
      throw new BadInputException("takes a name and an amount such as +1, -1 or 0");
    }
    return new Change(counter(words), step.get());
  }
}
