package dev.kickstand.local.simulator.kick;

import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one app that the simulated Kick knows, as its developer settings describe it. */
final class DeveloperApp {
  static final String CLIENT_ID = "01KICKSTANDSIMULATEDAPP000";
  static final String CLIENT_SECRET = "simulated-kick-client-secret";

  private volatile @Nullable URI stackOrigin;

  void register(URI origin) {
    stackOrigin = origin;
  }

  Optional<URI> redirect() {
    return Optional.ofNullable(stackOrigin).map(origin -> origin.resolve("/oauth/kick/callback"));
  }

  Optional<URI> webhook() {
    return Optional.ofNullable(stackOrigin).map(origin -> origin.resolve("/webhooks/kick"));
  }
}
