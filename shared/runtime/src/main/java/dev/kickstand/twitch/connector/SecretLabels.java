package dev.kickstand.twitch.connector;

import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The names from which the webhook's secrets are derived. */
final class SecretLabels {
  private static final String SECRET_LABELS = "TWITCH_SECRET_LABELS";
  private static final Pattern LABELS =
      Pattern.compile("[\\w.-]{1,32}(\\s*,\\s*[\\w.-]{1,32}){0,2}");

  private SecretLabels() {}

  /** Each stands for one webhook secret. The first is current, and the others still accepted. */
  static List<String> in(Config config) {
    String labels = config.find(SECRET_LABELS).orElse("1");
    if (!LABELS.matcher(labels).matches()) {
      throw new ConfigException(
          SECRET_LABELS
              + " must be one to three short names with the current one first, such as '2, 1'");
    }
    return Arrays.stream(labels.split(",")).map(String::strip).distinct().toList();
  }
}
