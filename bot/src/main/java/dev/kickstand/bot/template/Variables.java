package dev.kickstand.bot.template;

import static java.util.stream.Collectors.joining;

import dev.kickstand.handler.App;
import dev.kickstand.handler.Variable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every variable that a template can use: the declared ones, and positions such as {@code 2:}. */
public final class Variables {
  private static final Pattern POSITIONS = Pattern.compile("([1-9]\\d?)?(:([1-9]\\d?)?)?");

  private final Map<String, Variable> declared;

  private Variables(Map<String, Variable> declared) {
    this.declared = declared;
  }

  /** It comes to know the variables of features that are registered later, too. */
  public static Variables of(App app) {
    return new Variables(app.variables());
  }

  /**
   * Why a text would not work as a message, if it would not.
   *
   * @param extras the names of the variables that only this kind of message has
   */
  public Optional<String> problemIn(String source, Set<String> extras) {
    return new TemplateValidator(this, extras).problemIn(source);
  }

  Optional<Variable> named(String name) {
    Matcher positions = POSITIONS.matcher(name);
    if (!positions.matches()) {
      return Optional.ofNullable(declared.get(name));
    }
    int first = number(positions.group(1), 1);
    int last = positions.group(2) == null ? first : number(positions.group(3), Integer.MAX_VALUE);
    return Optional.of(
        Variable.of(
            "position",
            "",
            use -> use.input().stream().limit(last).skip(first - 1L).collect(joining(" "))));
  }

  private static int number(@Nullable String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }
}
