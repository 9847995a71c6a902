package dev.kickstand.sandbox;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.EvaluatorException;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NewExpression;
import org.mozilla.javascript.ast.PropertyGet;
import org.mozilla.javascript.ast.VariableDeclaration;

/**
 * A script, with two things rewritten that Rhino lacks. Its {@code const} belongs to the whole
 * function, so in a loop it silently keeps its first value, and it cannot spread a call's
 * arguments. Each is first replaced by a stand-in of the same length, and the parser says which
 * were code.
 */
final class NewerSyntax {
  /** Rhino's own apply fills a rest parameter wrongly. The second calls a method with an array. */
  static final String HELPERS =
      """
      Function.prototype.apply = function (self, all) { return Reflect.apply(this, self, all ?? []) };
      Object.defineProperty(Object.prototype, '$apply', {value(name, all) { return this[name].apply(this, all) }})
      """;

  private static final Pattern CONST =
      Pattern.compile("(?<![\\w$.])const(?=\\s+[\\w$]|\\s*[\\[{])");
  private static final String LET = "let  ";
  private static final String SPREAD = "...";
  private static final String SPREAD_STAND_IN = "~~~";

  private final String source;
  private final List<AstNode> nodes = new ArrayList<>();

  /** Throws an {@link EvaluatorException} for a syntax error. */
  NewerSyntax(String script, Context context) {
    source = script.replaceAll("\\R", "\n");
    CompilerEnvirons settings = new CompilerEnvirons();
    settings.initFromContext(context);
    StringBuilder readable = new StringBuilder(CONST.matcher(source).replaceAll(LET));
    while (nodes.isEmpty()) {
      try {
        new Parser(settings).parse(readable.toString(), "eval", 1).visit(nodes::add);
      } catch (EvaluatorException e) {
        int at = offsetOf(e) - SPREAD.length();
        if (!readable.toString().startsWith(SPREAD, at)) {
          throw e;
        }
        readable.replace(at, at + SPREAD.length(), SPREAD_STAND_IN);
      }
    }
  }

  /** Whether this name stands in the code, and not only within a string, a regex or a comment. */
  boolean uses(String identifier) {
    return nodes.stream()
        .anyMatch(node -> node instanceof Name name && name.getIdentifier().equals(identifier));
  }

  boolean hasAsStatement(String identifier) {
    return nodes.stream()
        .anyMatch(
            node ->
                node instanceof Name name
                    && name.getIdentifier().equals(identifier)
                    && name.getParent() instanceof ExpressionStatement);
  }

  String rewritten() {
    List<Edit> edits = new ArrayList<>();
    for (AstNode node : nodes) {
      int at = node.getAbsolutePosition();
      if (node instanceof VariableDeclaration && source.startsWith("const", at)) {
        edits.add(new Edit(at, LET.length(), LET));
      } else if (node instanceof FunctionCall call
          && !(call instanceof NewExpression)
          && isSpread(call)) {
        edits.addAll(applying(call));
      }
    }
    StringBuilder result = new StringBuilder(source);
    edits.sort(Comparator.comparingInt(Edit::at).reversed());
    edits.forEach(edit -> result.replace(edit.at(), edit.at() + edit.length(), edit.text()));
    return result.toString();
  }

  private record Edit(int at, int length, String text) {}

  /** The parser places a stand-in where its operand begins. */
  private boolean isSpread(FunctionCall call) {
    return call.getArguments().stream()
        .anyMatch(
            each ->
                source.substring(0, each.getAbsolutePosition()).stripTrailing().endsWith(SPREAD));
  }

  private static List<Edit> applying(FunctionCall call) {
    int open = call.getAbsolutePosition() + call.getLp();
    Edit close = new Edit(call.getAbsolutePosition() + call.getRp(), 1, "])");
    if (call.getTarget() instanceof PropertyGet method) {
      int name = method.getProperty().getAbsolutePosition();
      return List.of(
          new Edit(
              name, open + 1 - name, "$apply('" + method.getProperty().getIdentifier() + "', ["),
          close);
    }
    return List.of(new Edit(open, 1, ".apply(undefined, ["), close);
  }

  private int offsetOf(EvaluatorException error) {
    return source
            .lines()
            .limit(Math.max(0, error.lineNumber() - 1))
            .mapToInt(line -> line.length() + 1)
            .sum()
        + error.columnNumber();
  }
}
