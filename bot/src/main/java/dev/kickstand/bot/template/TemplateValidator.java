package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Finds what would make a template say something other than its author meant. */
record TemplateValidator(Variables variables, Set<String> extras) {
  /** Each is a memory update, of which a handler has only so many for an event. */
  private static final int MAX_COUNTS = 10;

  Optional<String> problemIn(String source) {
    if (source.length() > Template.MAX_LENGTH) {
      return Optional.of("is longer than " + Template.MAX_LENGTH + " characters");
    }
    Template template = Template.of(source);
    return template.uses("count") > MAX_COUNTS
        ? Optional.of("uses $(count) more than " + MAX_COUNTS + " times")
        : first(template.nodes());
  }

  private Optional<String> first(List<Node> nodes) {
    return nodes.stream()
        .map(node -> node instanceof Node.Variable each ? of(each) : ofText(node.source()))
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

  private Optional<String> of(Node.Variable variable) {
    String uses = "uses $(" + Words.shortened(variable.name(), 40) + "), which ";
    if (!extras.contains(variable.name())) {
      Optional<Variable> definition = variables.named(variable.name());
      if (definition.isEmpty()) {
        return Optional.of(uses + "is not supported");
      }
      try {
        definition.get().check(variable.ownArgumentsAsWritten());
      } catch (BadInputException e) {
        return Optional.of(uses + e.getMessage());
      }
    }
    return variable.arguments().stream().flatMap(word -> first(word.parts()).stream()).findFirst();
  }
}
