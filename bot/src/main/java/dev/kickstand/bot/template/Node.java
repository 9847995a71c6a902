package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A piece of a template. */
sealed interface Node {
  /** The piece as its author typed it. */
  String source();

  /** It and all the variables within it, if it is one. */
  default Stream<Variable> variables() {
    return Stream.empty();
  }

  record Text(String source) implements Node {}

  /**
   * A variable.
   *
   * @param arguments cut into words before anything is expanded, so that a value is never cut
   * @param isFallback whether the arguments follow a bar, to stand in for an empty value
   */
  record Variable(String source, String name, List<Word> arguments, boolean isFallback)
      implements Node {
    @Override
    public Stream<Variable> variables() {
      return Stream.concat(
          Stream.of(this),
          arguments.stream().flatMap(word -> word.parts().stream()).flatMap(Node::variables));
    }

    /** The arguments that are the variable's own, which those of a fallback are not. */
    List<Word> ownArguments() {
      return isFallback ? List.of() : arguments;
    }

    List<String> ownArgumentsAsWritten() {
      return ownArguments().stream().map(Word::source).toList();
    }
  }

  /** One argument of a variable. */
  record Word(List<Node> parts) {
    static Word of(String text) {
      return new Word(List.of(new Text(text)));
    }

    String source() {
      return parts.stream().map(Node::source).collect(joining());
    }

    /** The word's text, unless that depends on a variable. */
    Optional<String> literal() {
      return parts.stream().allMatch(Text.class::isInstance)
          ? Optional.of(source())
          : Optional.empty();
    }
  }
}
