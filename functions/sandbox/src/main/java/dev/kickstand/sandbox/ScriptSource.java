package dev.kickstand.sandbox;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.javascript.Context;

/** Puts a script and its values together. The engine's own parser says where each value stands. */
final class ScriptSource {
  private static final Pattern NAME = Pattern.compile("\\$value(\\d{1,4})\\$");

  private ScriptSource() {}

  /** The name under which a value is in the script's scope. */
  static String nameOf(int value) {
    return "$value" + value + "$";
  }

  static String of(List<String> code, List<ScriptValue> values, Context context) {
    NewerSyntax own = new NewerSyntax(joined(code, ScriptSource::nameOf), context);
    NewerSyntax script =
        values.stream().noneMatch(ScriptValue::isSource)
            ? own
            : new NewerSyntax(
                joined(
                    code,
                    i ->
                        values.get(i).isSource() && own.hasAsStatement(nameOf(i))
                            ? values.get(i).text() + "\n"
                            : nameOf(i)),
                context);
    return NAME.matcher(script.rewritten())
        .replaceAll(
            name -> {
              int index = Integer.parseInt(name.group(1));
              boolean inString = index < values.size() && !script.uses(name.group());
              return Matcher.quoteReplacement(
                  inString ? values.get(index).escaped() : name.group());
            });
  }

  private static String joined(List<String> code, IntFunction<String> between) {
    return IntStream.range(0, code.size())
        .mapToObj(i -> (i == 0 ? "" : between.apply(i - 1)) + code.get(i))
        .collect(joining());
  }
}
