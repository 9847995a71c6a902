package dev.kickstand.dashboard.sharing;

import dev.kickstand.handler.Setting;
import dev.kickstand.handler.SettingDeclaration;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/**
 * A setting that linked channels can share or copy.
 *
 * @param key its name in addresses
 * @param items what a value consists of, by what identifies each item
 * @param merge takes all of the first value, and of the second what the first lacks. It throws
 *     {@link IllegalArgumentException} with a sentence if the two do not fit together
 * @param remark what does not go along; may be empty
 */
record Shareable<S>(
    String key,
    String title,
    String about,
    Setting<S> setting,
    Function<S, Map<String, Item>> items,
    BinaryOperator<S> merge,
    String remark) {
  /** One part of a setting, and how a preview shows it. */
  record Item(Object value, String text) {}

  /** The same, which also refuses a merge that breaks a limit that neither side breaks. */
  Shareable<S> checkedBy(SettingDeclaration<S> declared) {
    BinaryOperator<S> checked =
        (first, second) -> {
          S merged = merge.apply(first, second);
          Map<String, String> problems = declared.problems(merged);
          if (!problems.isEmpty()
              && declared.problems(first).isEmpty()
              && declared.problems(second).isEmpty()) {
            Map.Entry<String, String> problem = problems.entrySet().iterator().next();
            throw new IllegalArgumentException(
                "Together they break a limit, so remove some first. "
                    + problem.getKey()
                    + ": "
                    + problem.getValue());
          }
          return merged;
        };
    return new Shareable<>(key, title, about, setting, items, checked, remark);
  }

  String noun() {
    return title.toLowerCase(Locale.ROOT);
  }
}
