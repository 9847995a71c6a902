package dev.kickstand.bot.template;

import dev.kickstand.bot.stock.EventRandom;
import dev.kickstand.bot.stock.StreamLookup;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Event;
import dev.kickstand.event.User;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import dev.kickstand.handler.Variable;
import dev.kickstand.handler.VariableContext;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** One filling-in of a template, from left to right. */
final class Expansion {
  private final TemplateContext context;
  private final RandomGenerator random;
  private boolean streamAsked;
  private Optional<Controls.StreamInfo> stream = Optional.empty();

  Expansion(TemplateContext context) {
    this.context = context;
    this.random = EventRandom.of(context.event());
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
        : String.join(" ", new Arguments(variable.arguments()));
  }

  private String lookUp(Node.Variable variable) {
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
              new Use(
                  context.channel(),
                  context.event(),
                  context.name(),
                  context.user(),
                  context.arguments(),
                  new Arguments(variable.ownArguments()),
                  random,
                  this::stream));
    } catch (BadInputException e) {
      return "(" + variable.name() + " " + e.getMessage() + ")";
    }
  }

  private Optional<Controls.StreamInfo> stream() {
    if (!streamAsked) {
      streamAsked = true;
      stream = StreamLookup.once(context.channel());
    }
    return stream;
  }

  /** Each is filled in when it is first read. */
  private final class Arguments extends AbstractList<String> {
    private final List<Node.Word> words;
    private final Map<Integer, String> values = new HashMap<>();

    Arguments(List<Node.Word> words) {
      this.words = words;
    }

    @Override
    public String get(int index) {
      return values.computeIfAbsent(index, unread -> Expansion.this.of(words.get(index).parts()));
    }

    @Override
    public int size() {
      return words.size();
    }
  }

  private record Use(
      Channel channel,
      Event event,
      String messageName,
      User user,
      List<String> input,
      List<String> arguments,
      RandomGenerator random,
      Supplier<Optional<Controls.StreamInfo>> streamLookup)
      implements VariableContext {
    @Override
    public Optional<Controls.StreamInfo> stream() {
      return streamLookup.get();
    }
  }
}
