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

  private static final int MAX_DEFERRED = 10;

  Optional<String> problemIn(String source) {
    if (source.length() > Template.MAX_LENGTH) {
      return Optional.of("is longer than " + Template.MAX_LENGTH + " characters");
    }
    Template template = Template.of(source);
    if (template.variables().filter(variables::isDeferred).count() > MAX_DEFERRED) {
      return Optional.of("has more than " + MAX_DEFERRED + " scripts and fetches");
    }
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
        return Optional.of(uses + UnsupportedVariables.why(variable.name()));
      }
      if (variables.needSandbox(variable)
          && !variables.isDeferred(variable)
          && !DeferredExpansion.canHoldOne(variable)) {
        return Optional.of(uses + "cannot take the result of a script or a fetch");
      }
      try {
        definition.get().check(variable.ownArgumentsAsWritten());
      } catch (BadInputException e) {
        return Optional.of(uses + e.getMessage());
      }
    }
    // What is left as text in a script is JavaScript's own, such as ${name} within backticks.
    return variable.arguments().stream()
        .flatMap(word -> word.parts().stream())
        .filter(Node.Variable.class::isInstance)
        .flatMap(inner -> first(List.of(inner)).stream())
        .findFirst();
  }
}
