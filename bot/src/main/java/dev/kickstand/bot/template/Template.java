package dev.kickstand.bot.template;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.text.CommandEscaper;
import dev.kickstand.bot.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message with variables. It is read once, so a value is never searched for more variables. */
public final class Template {
  public static final int MAX_LENGTH = 1000;

  /** Three chat lines, so that repeating a long argument cannot fill the outbox. */
  private static final int MAX_OUTPUT = 1500;

  /** Many imported commands begin so. The chat APIs have no actions, and would show it as text. */
  private static final Pattern ACTION = Pattern.compile("(?i)^[/.]me\\s+");

  private final List<Node> nodes;

  private Template(List<Node> nodes) {
    this.nodes = nodes;
  }

  public static Template of(String source) {
    return new Template(Parser.parse(ACTION.matcher(source.strip()).replaceFirst("")));
  }

  List<Node> nodes() {
    return nodes;
  }

  long uses(String variable) {
    return variables(nodes).filter(each -> each.name().equals(variable)).count();
  }

  /** The line to send. It begins like a command only if its author began it so. */
  public String line(TemplateContext context, String prefix) {
    String text = expand(context);
    boolean authorBegins =
        !nodes.isEmpty()
            && nodes.get(0) instanceof Node.Text start
            && !Words.of(start.source()).isEmpty();
    return authorBegins ? text : CommandEscaper.line(text, prefix);
  }

  /** The text with its values, for use as a command's input. Do not send it. */
  public String expand(TemplateContext context) {
    return Words.shortened(
        String.join(" ", Words.of(new Expansion(context).of(nodes))), MAX_OUTPUT);
  }

  /** Whether its author meant one of the platform's commands, such as {@code /announce}. */
  public boolean beginsWithSlash() {
    return !nodes.isEmpty() && nodes.get(0).source().matches("(?s)/\\p{Alpha}.*");
  }

  /** The counters that it names outright, with {@code own} for a bare {@code $(count)}. */
  public Set<String> counters(String own) {
    return variables(nodes)
        .filter(each -> each.name().equals("count") || each.name().equals("getcount"))
        .map(each -> each.arguments().isEmpty() ? Node.Word.of(own) : each.arguments().get(0))
        .flatMap(word -> word.literal().stream())
        .map(Counters::key)
        .collect(toSet());
  }

  private static Stream<Node.Variable> variables(List<Node> nodes) {
    return nodes.stream()
        .filter(Node.Variable.class::isInstance)
        .map(Node.Variable.class::cast)
        .flatMap(
            outer ->
                Stream.concat(
                    Stream.of(outer),
                    outer.arguments().stream().flatMap(word -> variables(word.parts()))));
  }
}
