package dev.kickstand.local.settings;

import dev.kickstand.config.Config;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Tells a misspelt setting from a variable that is meant for something else. */
public final class SettingNames {
  private static final int MAX_EDIT_DISTANCE = 2;

  private SettingNames() {}

  /** The names that are given a value, and are no setting. */
  public static List<String> unknownIn(Map<String, String> settings) {
    return settings.keySet().stream()
        .filter(
            name ->
                !OperatorSettings.NAMES.contains(name)
                    && Config.of(settings).find(name).isPresent())
        .sorted()
        .toList();
  }

  /** The setting that this name is, or is a slip or two away from. */
  public static Optional<String> meantBy(String name) {
    ToIntFunction<String> editDistance = known -> distance(letters(name), letters(known));
    return OperatorSettings.NAMES.stream()
        .filter(known -> editDistance.applyAsInt(known) <= MAX_EDIT_DISTANCE)
        .min(Comparator.comparingInt(editDistance));
  }

  /** Whatever is not known to be harmless counts as secret. */
  static boolean isSecret(String name) {
    return !OperatorSettings.POLICY.contains(name)
        && !(OperatorSettings.NAMES.contains(name) && name.endsWith("_URL"));
  }

  private static String letters(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
  }

  /** Levenshtein's, a row at a time. */
  private static int distance(String from, String to) {
    int[] previousRow = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int[] row = new int[previousRow.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = previousRow[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(previousRow[j], row[j - 1]) + 1);
      }
      previousRow = row;
    }
    return previousRow[to.length()];
  }
}
