package dev.kickstand.twitch.connector;

import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The operator's settings for Twitch. */
record TwitchSettings(Config config) {
  private static final String CLIENT_ID = "TWITCH_CLIENT_ID";
  private static final String CLIENT_SECRET = "TWITCH_CLIENT_SECRET";
  private static final String SECRET_LABELS = "TWITCH_SECRET_LABELS";
  private static final Pattern LABELS =
      Pattern.compile("[\\w.-]{1,32}(\\s*,\\s*[\\w.-]{1,32}){0,2}");

  boolean isOn() {
    if (!config.hasPair(CLIENT_ID, CLIENT_SECRET)) {
      return false;
    }
    // Read now, so that a malformed value is named at the start and not in the middle of a show.
    apiOrigin();
    oauthOrigin();
    secretLabels();
    return true;
  }

  String clientId() {
    return config.require(CLIENT_ID);
  }

  String clientSecret() {
    return config.require(CLIENT_SECRET);
  }

  URI apiOrigin() {
    return config.origin("TWITCH_API_URL").orElse(TwitchClient.API_ORIGIN);
  }

  URI oauthOrigin() {
    return config.origin("TWITCH_OAUTH_URL").orElse(TwitchClient.OAUTH_ORIGIN);
  }

  /** Each stands for one webhook secret. The first is current, and the others still accepted. */
  List<String> secretLabels() {
    String labels = config.find(SECRET_LABELS).orElse("1");
    if (!LABELS.matcher(labels).matches()) {
      throw new ConfigException(
          SECRET_LABELS
              + " must be one to three short names with the current one first, such as '2, 1'");
    }
    return Arrays.stream(labels.split(",")).map(String::strip).distinct().toList();
  }
}
