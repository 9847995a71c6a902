package dev.kickstand.platform;

import dev.kickstand.Platform;
import dev.kickstand.config.Config;
import java.net.URI;

/** The operator's settings that each platform has, under its own prefix, such as {@code KICK_}. */
public record PlatformSettings(Platform platform, Config config, URI defaultApi, URI defaultOAuth) {
  public boolean isOn() {
    if (!config.hasPair(name("CLIENT_ID"), name("CLIENT_SECRET"))) {
      return false;
    }
    // Read now, so that a malformed origin is named at the start and not in the middle of a show.
    apiOrigin();
    oauthOrigin();
    return true;
  }

  public String clientId() {
    return config.require(name("CLIENT_ID"));
  }

  public String clientSecret() {
    return config.require(name("CLIENT_SECRET"));
  }

  public URI apiOrigin() {
    return config.origin(name("API_URL")).orElse(defaultApi);
  }

  public URI oauthOrigin() {
    return config.origin(name("OAUTH_URL")).orElse(defaultOAuth);
  }

  private String name(String setting) {
    return platform.name() + "_" + setting;
  }
}
