package dev.kickstand.twitch;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** Someone disconnected the app. Their names are empty if the account is gone. */
public record TwitchAuthorizationRevoked(
    String clientId, @JsonUnwrapped(prefix = "user_") TwitchPerson user) implements TwitchEvent {
  public static final String TYPE = "user.authorization.revoke";

  public TwitchAuthorizationRevoked {
    user.require("user");
  }
}
