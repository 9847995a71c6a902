package dev.kickstand.bot.template;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/** {@code $(count)}, {@code $(count deaths +2)}, {@code $(count deaths 0)} and {@code getcount}. */
final class CountVariables {

  static final VariableDefinition COUNT =
      VariableDefinition.reading(
          CountVariables::change,
          (expansion, change) -> {
            TemplateContext context = expansion.context();
            String name = change.counter().orElse(context.name());
            return Long.toString(Counters.of(context.channel()).change(name, change.step()));
          });

  static final VariableDefinition GET_COUNT =
      VariableDefinition.reading(
          CountVariables::counter,
          (expansion, name) -> {
            TemplateContext context = expansion.context();
            return Long.toString(Counters.of(context.channel()).get(name.orElse(context.name())));
          });

  private record Change(Optional<String> counter, LongUnaryOperator step) {}

  private CountVariables() {}

  private static Optional<String> counter(List<String> words) {
    Optional<String> name = words.stream().findFirst();
    if (name.isPresent() && !Counters.isName(name.get())) {
      throw new BadArgumentException("needs a name of 1 to " + Counters.MAX_NAME + " characters");
    }
    return name;
  }

  private static Change change(List<String> words) {
    String typed = words.size() < 2 || words.get(1).isEmpty() ? "+1" : words.get(1);
    Optional<LongUnaryOperator> step = Counters.step(typed);
    if (words.size() > 2 || step.isEmpty()) {
      throw new BadArgumentException("takes a name and an amount such as +1, -1 or 0");
    }
    return new Change(counter(words), step.get());
  }
}
