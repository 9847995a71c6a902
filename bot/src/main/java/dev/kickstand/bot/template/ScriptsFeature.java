package dev.kickstand.bot.template;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Variable;
import java.util.List;

/**
 * {@code $(eval)} and {@code $(urlfetch)}, which {@link DeferredExpansion} hands to the sandbox.
 */
public final class ScriptsFeature extends StockFeature {
  private static final List<Variable> ALL =
      List.of(
          deferred("eval", "the result of JavaScript")
              .withArguments("6 * 7", ScriptsFeature::requireScript),
          fetch("urlfetch", "what that address answers"),
          fetch("customapi", ""),
          fetch("readapi", ""),
          fetch("earlyfetch", ""));

  public ScriptsFeature() {
    super("scripts", 210);
  }

  @Override
  public void register(App app) {
    ALL.forEach(app::variable);
  }

  /** False for a developer's own variable that has taken one of the names. */
  static boolean declares(Variable variable) {
    return ALL.contains(variable);
  }

  private static Variable fetch(String name, String description) {
    return deferred(name, description)
        .withArguments("https://example.com/quote", FetchAddress::check);
  }

  private static Variable deferred(String name, String description) {
    return Variable.of(
        name,
        description,
        use -> {
          throw new BadInputException("cannot stand here");
        });
  }

  private static void requireScript(List<String> asWritten) {
    if (String.join("", asWritten).isBlank()) {
      throw new BadInputException("needs a script");
    }
  }
}
