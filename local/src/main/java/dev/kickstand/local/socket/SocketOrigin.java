package dev.kickstand.local.socket;

import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.twitch.TwitchClient;
import java.net.URI;
import java.util.Optional;

/** Chooses between one of Twitch's sockets and the origin that a setting puts in its place. */
public final class SocketOrigin {
  private SocketOrigin() {}

  /**
   * A stand-in for Helix has tokens and ids that mean nothing on a real socket, so it gets none.
   */
  public static Optional<URI> of(Config settings, String setting, URI real) {
    Optional<String> named = settings.find(setting);
    if (named.isPresent() && !named.get().matches("wss?://[A-Za-z0-9.-]+(:\\d{1,5})?/?")) {
      throw new ConfigException(setting + " must be an origin such as ws://127.0.0.1:8080");
    }
    boolean standIn =
        settings
            .origin("TWITCH_API_URL")
            .filter(api -> !api.equals(TwitchClient.API_ORIGIN))
            .isPresent();
    return named.map(URI::create).or(() -> standIn ? Optional.empty() : Optional.of(real));
  }
}
