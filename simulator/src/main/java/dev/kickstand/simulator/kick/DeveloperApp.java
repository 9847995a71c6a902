package dev.kickstand.simulator.kick;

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

  /** Registered under both of loopback's names, since people open either. */
  boolean redirectsTo(String address) {
    return Optional.ofNullable(stackOrigin)
        .map(origin -> origin.resolve("/oauth/kick/callback").toString())
        .filter(
            own ->
                own.equals(address) || own.equals(address.replace("//127.0.0.1:", "//localhost:")))
        .isPresent();
  }

  Optional<URI> webhook() {
    return Optional.ofNullable(stackOrigin).map(origin -> origin.resolve("/webhooks/kick"));
  }
}
