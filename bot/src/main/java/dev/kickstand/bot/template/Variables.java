package dev.kickstand.bot.template;

import dev.kickstand.handler.App;
import dev.kickstand.handler.Variable;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Every variable that a template can use: the declared ones, and positions such as {@code 2:}. */
public final class Variables {
  private static final Pattern SENDER = Pattern.compile("^(?:sender|source)\\.");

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

  /** Whether a message can use the variable of this name. */
  public boolean has(String name) {
    return named(name).isPresent();
  }

  /**
   * StreamElements has each {@code user.} variable under {@code sender.} and {@code source.} too.
   */
  Optional<Variable> named(String name) {
    return Optional.ofNullable(declared.get(name))
        .or(() -> Optional.ofNullable(declared.get(SENDER.matcher(name).replaceFirst("user."))))
        .or(() -> PositionVariables.named(name));
  }

  /** Whether it is a script or a fetch. */
  boolean isDeferred(Node.Variable variable) {
    return named(variable.name()).filter(ScriptsFeature::declares).isPresent();
  }

  boolean needSandbox(Node node) {
    return node.variables().anyMatch(this::isDeferred);
  }
}
