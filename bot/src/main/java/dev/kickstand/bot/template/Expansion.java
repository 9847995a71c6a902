package dev.kickstand.bot.template;

import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.random.RandomGenerator;

/** One filling-in of a template, from left to right. */
final class Expansion {
  private final TemplateContext context;
  private final RandomGenerator random;
  private final StreamFacts stream;

  Expansion(TemplateContext context) {
    this.context = context;
    this.random = TemplateContext.randomFor(context.event());
    this.stream = new StreamFacts(context.channel());
  }

  TemplateContext context() {
    return context;
  }

  RandomGenerator random() {
    return random;
  }

  StreamFacts stream() {
    return stream;
  }

  String of(List<Node> nodes) {
    StringBuilder text = new StringBuilder();
    for (Node node : nodes) {
      text.append(node instanceof Node.Variable variable ? valueOf(variable) : node.source());
    }
    return text.toString();
  }

  List<String> values(List<Node.Word> words) {
    return words.stream().map(word -> of(word.parts())).toList();
  }

  private String valueOf(Node.Variable variable) {
    if (!variable.isFallback()) {
      return lookUp(variable, variable.arguments());
    }
    String value = lookUp(variable, List.of());
    if (!value.isEmpty()) {
      return value;
    }
    // StreamElements spells $(touser) as $(1|sender).
    return variable.arguments().equals(List.of(Node.Word.of("sender")))
        ? Words.nameOf(context.user())
        : String.join(" ", values(variable.arguments()));
  }

  private String lookUp(Node.Variable variable, List<Node.Word> arguments) {
    String extra = context.extras().get(variable.name());
    if (extra != null) {
      return extra;
    }
    try {
      return Variables.named(variable.name())
          .map(definition -> definition.value().apply(this, arguments))
          .orElse(variable.source());
    } catch (BadArgumentException e) {
      return "(" + variable.name() + " " + e.getMessage() + ")";
    }
  }
}
