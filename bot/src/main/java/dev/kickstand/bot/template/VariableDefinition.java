package dev.kickstand.bot.template;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a variable does.
 *
 * @param check throws {@link BadArgumentException} for arguments that can never work
 */
record VariableDefinition(
    Consumer<List<Node.Word>> check, BiFunction<Expansion, List<Node.Word>, String> value) {

  /** A variable without arguments. */
  static VariableDefinition of(Function<TemplateContext, String> value) {
    return new VariableDefinition(
        words -> {
          if (!words.isEmpty()) {
            throw new BadArgumentException("takes no arguments");
          }
        },
        (expansion, words) -> value.apply(expansion.context()));
  }

  /** A variable whose arguments are read when it is saved, if no other variable is among them. */
  static <T> VariableDefinition reading(
      Function<List<String>, T> read, BiFunction<Expansion, T, String> value) {
    return new VariableDefinition(
        words -> {
          List<String> literals = words.stream().flatMap(word -> word.literal().stream()).toList();
          if (literals.size() == words.size()) {
            var unused = read.apply(literals);
          }
        },
        (expansion, words) -> value.apply(expansion, read.apply(expansion.values(words))));
  }
}
