package dev.kickstand.bot.template;

import dev.kickstand.bot.stock.EventRandom;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One filling-in of a template, from left to right. */
final class Expansion {
  private final TemplateContext context;
  private final RandomGenerator random;
  private final Lookups lookups;

  Expansion(TemplateContext context) {
    this.context = context;
    this.random = EventRandom.of(context.event());
    this.lookups = new Lookups(context.channel());
  }

  RandomGenerator random() {
    return random;
  }

  String of(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    for (Node node : nodes) {
      text.append(node instanceof Node.Variable variable ? valueOf(variable) : node.source());
    }
    return text.toString();
  }

  private String valueOf(Node.Variable variable) {
    String value = lookUp(variable);
    if (!variable.isFallback() || !value.isEmpty()) {
      return value;
    }
    // StreamElements spells $(touser) as $(1|sender).
    return variable.arguments().equals(List.of(Node.Word.of("sender")))
        ? Words.nameOf(context.user())
        : String.join(" ", new ArgumentValues(variable.arguments(), this::of));
  }

  /** Its own value, whatever its fallback. */
  String lookUp(Node.Variable variable) {
    String extra = context.extras().get(variable.name());
    if (extra != null) {
      return extra;
    }
    Optional<Variable> declared = context.variables().named(variable.name());
    if (declared.isEmpty()) {
      return variable.source();
    }
    try {
      declared.get().check(variable.ownArgumentsAsWritten());
      return declared
          .get()
          .value(
              new VariableUse(
                  context, new ArgumentValues(variable.ownArguments(), this::of), random, lookups));
    } catch (BadInputException e) {
      return "(" + variable.name() + " " + e.getMessage() + ")";
    }
  }
}
