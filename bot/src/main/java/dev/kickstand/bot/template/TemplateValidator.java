package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Finds what would make a template say something other than its author meant. */
final class TemplateValidator {
  private TemplateValidator() {}

  static Optional<String> first(List<Node> nodes, Set<String> extras) {
    return nodes.stream()
        .map(node -> node instanceof Node.Variable each ? of(each, extras) : ofText(node.source()))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> ofText(String text) {
    Matcher opening = Parser.OPENING.matcher(text);
    return opening.find()
        ? Optional.of(
            "has %s, which is not closed or is nested more than %d deep"
                .formatted(Words.shortened(opening.group(), 40), Parser.MAX_DEPTH))
        : Optional.empty();
  }

  private static Optional<String> of(Node.Variable variable, Set<String> extras) {
    String uses = "uses $(" + Words.shortened(variable.name(), 40) + "), which ";
    if (!extras.contains(variable.name())) {
      Optional<VariableDefinition> definition = Variables.named(variable.name());
      if (definition.isEmpty()) {
        return Optional.of(uses + "is not supported");
      }
      try {
        definition.get().check().accept(variable.isFallback() ? List.of() : variable.arguments());
      } catch (BadArgumentException e) {
        return Optional.of(uses + e.getMessage());
      }
    }
    return variable.arguments().stream()
        .flatMap(word -> first(word.parts(), extras).stream())
        .findFirst();
  }
}
