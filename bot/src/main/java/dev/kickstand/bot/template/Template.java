package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandEscaper;
import dev.kickstand.handler.DeferredMessage;
import dev.kickstand.handler.DeferredText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message with variables. It is read once, so a value is never searched for more variables. */
public final class Template {
  public static final int MAX_LENGTH = 1000;

  /** Three chat lines, so that repeating a long argument cannot fill the outbox. */
  static final int MAX_OUTPUT = 1500;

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
    return variables().filter(each -> each.name().equals(variable)).count();
  }

  /** Says it, now or once the sandbox has worked it out. */
  public void send(TemplateContext context, String prefix, boolean isReply, Duration within) {
    Channel channel = context.channel();
    DeferredText text = new DeferredExpansion(context).of(nodes);
    if (!(text instanceof DeferredText.Plain plain)) {
      channel.sayDeferred(
          new DeferredMessage(context.name(), text, isReply, authorBegins() ? null : prefix));
    } else if (isReply) {
      channel.reply(line(plain.text(), prefix), within);
    } else {
      channel.say(line(plain.text(), prefix), within);
    }
  }

  /** It begins like a command only if its author began it so. */
  String line(String expanded, String prefix) {
    return authorBegins() ? tidy(expanded) : CommandEscaper.line(tidy(expanded), prefix);
  }

  /** The text with its values, for use as a command's input. Do not send it. */
  public String expand(TemplateContext context) {
    return tidy(new Expansion(context).of(nodes));
  }

  public boolean needsSandbox(Variables variables) {
    return nodes.stream().anyMatch(variables::needSandbox);
  }

  /** For a public page. The addresses of fetches often hold a key. */
  public static String withoutAddresses(String source) {
    return Parser.parse(source).stream()
        .map(
            node ->
                node instanceof Node.Variable outer
                        && node.variables()
                            .anyMatch(
                                each ->
                                    each.name()
                                        .matches("eval|urlfetch|customapi|readapi|earlyfetch"))
                    ? "$(" + outer.name() + " …)"
                    : node.source())
        .collect(joining());
  }

  /** The source in pieces: its own text at each even place, and a variable at each odd one. */
  public static List<String> split(String source) {
    List<String> pieces = new ArrayList<>(List.of(""));
    for (Node node : Parser.parse(source)) {
      if (node instanceof Node.Variable) {
        pieces.addAll(List.of(node.source(), ""));
      } else {
        pieces.add(pieces.remove(pieces.size() - 1) + node.source());
      }
    }
    return pieces;
  }

  private boolean authorBegins() {
    return !nodes.isEmpty()
        && nodes.get(0) instanceof Node.Text start
        && !Words.of(start.source()).isEmpty();
  }

  private static String tidy(String text) {
    return Words.shortened(String.join(" ", Words.of(text)), MAX_OUTPUT);
  }

  /** Whether its author meant one of the platform's commands, such as {@code /announce}. */
  public boolean beginsWithSlash() {
    return !nodes.isEmpty() && nodes.get(0).source().matches("(?s)/\\p{Alpha}.*");
  }

  /** The counters that it names outright, with {@code own} for a bare {@code $(count)}. */
  public Set<String> counters(String own) {
    return variables()
        .filter(each -> each.name().matches("count|getcount(er)?"))
        .map(each -> each.arguments().isEmpty() ? Node.Word.of(own) : each.arguments().get(0))
        .flatMap(word -> word.literal().stream())
        .map(Counters::key)
        .collect(toSet());
  }

  Stream<Node.Variable> variables() {
    return nodes.stream().flatMap(Node::variables);
  }
}
