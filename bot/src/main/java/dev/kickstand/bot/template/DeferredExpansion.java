package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.DeferredText;
import dev.kickstand.handler.DeferredText.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Fills in all of a template but its scripts and fetches, which are left to the sandbox. */
final class DeferredExpansion {
  private static final Set<String> ENCODING =
      Set.of("querystring", "queryescape", "pathescape", "urlencode");

  private final TemplateContext context;
  private final Expansion plain;

  DeferredExpansion(TemplateContext context) {
    this.context = context;
    this.plain = new Expansion(context);
  }

  /** Whether this variable can have a script or a fetch among its arguments. */
  static boolean canHoldOne(Node.Variable variable) {
    return variable.isFallback()
        || ENCODING.contains(variable.name())
        || Set.of("random.pick", "math").contains(variable.name());
  }

  /** Plain text, if the way through its choices meets neither. */
  DeferredText of(List<Node> nodes) {
    return joined(nodes.stream().map(this::of).toList());
  }

  private DeferredText of(Node node) {
    if (!(node instanceof Node.Variable variable) || !context.variables().needSandbox(node)) {
      return new Plain(Words.shortened(plain.of(List.of(node)), Template.MAX_OUTPUT));
    }
    List<Node.Word> arguments = variable.arguments();
    if (variable.isFallback()) {
      String value = plain.lookUp(variable);
      return value.isEmpty() ? of(spaced(arguments)) : new Plain(value);
    }
    if (context.variables().isDeferred(variable)) {
      return variable.name().equals("eval")
          ? script(arguments.get(0).parts(), text -> text)
          : fetch(arguments.get(0));
    }
    if (ENCODING.contains(variable.name())) {
      return new DeferredText.UrlEncoded(of(spaced(arguments)));
    }
    return switch (variable.name()) {
      case "random.pick" -> of(arguments.get(plain.random().nextInt(arguments.size())).parts());
      case "math" -> math(arguments);
      default -> new Plain(plain.of(List.of(node)));
    };
  }

  private DeferredText math(List<Node.Word> arguments) {
    List<Node> parts = new ArrayList<>(List.of(new Node.Text("with (Math) ")));
    parts.addAll(spaced(arguments));
    return script(parts, text -> text.replace("^", "**"));
  }

  private DeferredText script(List<Node> parts, UnaryOperator<String> toCode) {
    List<String> code = new ArrayList<>();
    List<DeferredText> values = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (Node part : parts) {
      if (part instanceof Node.Text text) {
        piece.append(toCode.apply(text.source()));
      } else {
        code.add(piece.toString());
        piece.setLength(0);
        values.add(forScript(part));
      }
    }
    code.add(piece.toString());
    return new DeferredText.Script(code, values);
  }

  /** Scripts undo {@code $(querystring)} with decodeURIComponent, which knows no + for a space. */
  private DeferredText forScript(Node part) {
    DeferredText value = of(part);
    return part instanceof Node.Variable variable
            && variable.name().equals("querystring")
            && value instanceof Plain encoded
        ? new Plain(encoded.text().replace("+", "%20"))
        : value;
  }

  private DeferredText fetch(Node.Word argument) {
    FetchAddress address = FetchAddress.of(argument);
    List<DeferredText> url = new ArrayList<>();
    for (Node part : address.parts()) {
      // A script's author decides what it encodes, and a variable at the start is the address.
      boolean isValue =
          part instanceof Node.Variable variable
              && !url.isEmpty()
              && !variable.name().equals("eval")
              && !ENCODING.contains(variable.name());
      url.add(isValue ? new DeferredText.UrlEncoded(of(part)) : of(part));
    }
    boolean isWrittenOut = address.parts().stream().allMatch(Node.Text.class::isInstance);
    return new DeferredText.Fetch(
        isWrittenOut ? joined(url) : new DeferredText.Joined(url),
        address.origins(),
        address.json(),
        NightbotHeaders.of(context));
  }

  private static List<Node> spaced(List<Node.Word> words) {
    return words.stream()
        .flatMap(word -> Stream.concat(Stream.of(new Node.Text(" ")), word.parts().stream()))
        .skip(1)
        .toList();
  }

  private static DeferredText joined(List<DeferredText> parts) {
    if (parts.stream().allMatch(Plain.class::isInstance)) {
      return new Plain(parts.stream().map(part -> ((Plain) part).text()).collect(joining()));
    }
    return parts.size() == 1 ? parts.get(0) : new DeferredText.Joined(parts);
  }
}
