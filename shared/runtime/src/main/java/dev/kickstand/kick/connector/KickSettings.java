package dev.kickstand.kick.connector;

import dev.kickstand.config.Config;
import dev.kickstand.kick.KickClient;
import java.net.URI;

/** The operator's settings for Kick. */
record KickSettings(Config config) {
  private static final String CLIENT_ID = "KICK_CLIENT_ID";
  private static final String CLIENT_SECRET = "KICK_CLIENT_SECRET";

  boolean isOn() {
    if (!config.hasPair(CLIENT_ID, CLIENT_SECRET)) {
      return false;
    }
    // Read now, so that a malformed origin is named at the start and not in the middle of a show.
    apiOrigin();
    oauthOrigin();
    return true;
  }

  String clientId() {
    return config.require(CLIENT_ID);
  }

  String clientSecret() {
    return config.require(CLIENT_SECRET);
  }

  URI apiOrigin() {
    return config.origin("KICK_API_URL").orElse(KickClient.API_ORIGIN);
  }

  URI oauthOrigin() {
    return config.origin("KICK_OAUTH_URL").orElse(KickClient.OAUTH_ORIGIN);
  }
}
