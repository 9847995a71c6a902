package dev.kickstand.bot.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a template. It never fails: from a variable that is not whole, the rest is text. */
final class Parser {
  static final int MAX_DEPTH = 8;

  /** The name is always literal, so nothing that a viewer types can choose a variable. */
  static final Pattern OPENING = Pattern.compile("\\$([({]) *([\\w.:/+-]+)( *\\|)?");

  private static final Pattern DOTTED_ARGUMENT =
      Pattern.compile(
          "(?i)(time\\.until|time(?!\\.until$)|random\\.number|random(?=\\.-?\\d)|count|getcount)\\.(.+)");

  /** These take one argument, just as it is written. */
  private static final Pattern VERBATIM =
      Pattern.compile(
          "(?i)\\$([({]) *(eval|urlfetch|customapi|readapi|earlyfetch)(?:\\.|(?!\\w))\\s*");

  /** What may follow the quotation mark that ends one of a list's choices. */
  private static final Pattern COMMA_AND_NEXT = Pattern.compile(",\\s*[\"'“‘)}]");

  private final String source;
  private int at;

  private Parser(String source) {
    this.source = source;
  }

  static List<Node> parse(String source) {
    return new Parser(source).template();
  }

  static boolean isLiteral(String word) {
    return !OPENING.matcher(word).find();
  }

  private List<Node> template() {
    Pieces pieces = new Pieces();
    while (at < source.length()) {
      int start = at;
      if (!atOpening()) {
        pieces.add(source.charAt(at++));
        continue;
      }
      Optional<Node> variable = variable(1);
      if (variable.isEmpty()) {
        pieces.add(new Node.Text(source.substring(start)));
        break;
      }
      pieces.add(variable.get());
    }
    return pieces.nodes();
  }

  /** Absent if it, or one within it, is not closed or lies too deep. */
  private Optional<Node> variable(int depth) {
    int start = at;
    Matcher opening = opening();
    if (depth > MAX_DEPTH || !opening.lookingAt()) {
      return Optional.empty();
    }
    char open = opening.group(1).charAt(0);
    char close = open == '(' ? ')' : '}';
    Matcher verbatim = VERBATIM.matcher(source).region(at, source.length());
    if (verbatim.lookingAt()) {
      at = verbatim.end();
      String name = verbatim.group(2).toLowerCase(Locale.ROOT);
      Nesting nesting = name.equals("eval") ? new ScriptNesting() : new Brackets(open, close);
      return readVerbatim(nesting, close, depth)
          .map(word -> new Node.Variable(source.substring(start, at), name, List.of(word), false));
    }
    at = opening.end();
    // StreamElements also writes ${game.${1}}.
    String name = opening.group(2).replaceFirst("(?<=\\w)\\.$", "");
    List<Node.Word> arguments = new ArrayList<>();
    Matcher dotted = DOTTED_ARGUMENT.matcher(name);
    if (dotted.matches()) {
      name = dotted.group(1);
      arguments.add(Node.Word.of(dotted.group(2)));
    }
    if (!readArguments(arguments, open, close, depth)) {
      return Optional.empty();
    }
    return Optional.of(
        new Node.Variable(
            source.substring(start, at),
            name.toLowerCase(Locale.ROOT),
            arguments,
            opening.group(3) != null));
  }

  private Optional<Node.Word> readVerbatim(Nesting nesting, char close, int depth) {
    Pieces word = new Pieces();
    while (at < source.length()) {
      if (atOpening() && nesting.admitsVariable(source.charAt(at + 1))) {
        Optional<Node> inner = variable(depth + 1);
        if (inner.isEmpty()) {
          return Optional.empty();
        }
        word.add(inner.get());
      } else if (source.charAt(at) == close && nesting.isOutermost()) {
        at++;
        return Optional.of(new Node.Word(word.nodes()));
      } else {
        int end = Math.min(source.length(), at + nesting.read(source, at));
        while (at < end) {
          word.add(source.charAt(at++));
        }
      }
    }
    return Optional.empty();
  }

  /** Reads up to and including the closing bracket, and says whether there was one. */
  private boolean readArguments(List<Node.Word> arguments, char open, char close, int depth) {
    Pieces word = new Pieces();
    int brackets = 0;
    int quoteEnd = -1;
    while (at < source.length()) {
      if (atOpening()) {
        Optional<Node> inner = variable(depth + 1);
        if (inner.isEmpty()) {
          return false;
        }
        word.add(inner.get());
        continue;
      }
      int here = at++;
      char next = source.charAt(here);
      if (here < quoteEnd) {
        word.add(next);
      } else if (here == quoteEnd) {
        at += source.startsWith(",", at) ? 1 : 0;
        arguments.add(new Node.Word(word.nodes()));
        word = new Pieces();
      } else if (word.isEmpty() && endOfQuote(here, close) > 0) {
        quoteEnd = endOfQuote(here, close);
      } else if (Character.isWhitespace(next) || (next == close && brackets == 0)) {
        if (!word.isEmpty()) {
          arguments.add(new Node.Word(word.nodes()));
          word = new Pieces();
        }
        if (next == close) {
          return true;
        }
      } else {
        brackets += next == open ? 1 : next == close ? -1 : 0;
        word.add(next);
      }
    }
    return false;
  }

  /**
   * A quotation ends with its word or at the next one, so the apostrophe in 'it's' ends nothing.
   */
  private int endOfQuote(int start, char close) {
    int kind = "\"'“‘".indexOf(source.charAt(start));
    if (kind < 0) {
      return -1;
    }
    char mark = "\"'”’".charAt(kind);
    for (int end = start + 1; end < source.length() - 1; end++) {
      char after = source.charAt(end + 1);
      if (source.charAt(end) == mark
          && (after == close
              || after == source.charAt(start)
              || Character.isWhitespace(after)
              || COMMA_AND_NEXT.matcher(source).region(end + 1, source.length()).lookingAt())) {
        return end;
      }
    }
    return -1;
  }

  private boolean atOpening() {
    return source.charAt(at) == '$' && opening().lookingAt();
  }

  private Matcher opening() {
    return OPENING.matcher(source).region(at, source.length());
  }

  /** Gathers characters into runs of text between variables. */
  private static final class Pieces {
    private final List<Node> nodes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    void add(char next) {
      text.append(next);
    }

    void add(Node node) {
      nodes().add(node);
    }

    boolean isEmpty() {
      return nodes.isEmpty() && text.isEmpty();
    }

    List<Node> nodes() {
      if (!text.isEmpty()) {
        nodes.add(new Node.Text(text.toString()));
        text.setLength(0);
      }
      return nodes;
    }
  }
}
