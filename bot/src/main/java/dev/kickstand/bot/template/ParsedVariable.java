package dev.kickstand.bot.template;

import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Makes a variable whose arguments are parsed, which also checks them when they are saved. */
final class ParsedVariable {
  private ParsedVariable() {}

  static <T> Variable of(
      String name,
      String example,
      String description,
      Function<List<String>, T> parse,
      BiFunction<VariableContext, T, String> value) {
    return Variable.of(
            name, description, use -> value.apply(use, parse.apply(List.copyOf(use.arguments()))))
        .withArguments(
            example,
            asWritten -> {
              if (asWritten.stream().allMatch(Parser::isLiteral)) {
                var unused = parse.apply(asWritten);
              }
            });
  }
}
