package dev.kickstand.simulator.kick;

import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;

/** The one app that the simulated Kick knows, as its developer settings describe it. */
record DeveloperApp(Supplier<Optional<URI>> stackOrigin) {
  static final String CLIENT_ID = "01KICKSTANDSIMULATEDAPP000";
  static final String CLIENT_SECRET = "simulated-kick-client-secret";

  /** Registered under both of loopback's names, since people open either. */
  boolean redirectsTo(String address) {
    return stackOrigin
        .get()
        .map(origin -> origin.resolve("/oauth/kick/callback").toString())
        .filter(
            own ->
                own.equals(address) || own.equals(address.replace("//127.0.0.1:", "//localhost:")))
        .isPresent();
  }

  Optional<URI> webhook() {
    return stackOrigin.get().map(origin -> origin.resolve("/webhooks/kick"));
  }
}
