package dev.kickstand.simulator.twitch;

import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;

/** The one app that is registered in the simulated developer console. */
record DeveloperApp(Supplier<Optional<URI>> stackOrigin) {
  static final String CLIENT_ID = "simulated-twitch-client";
  static final String CLIENT_SECRET = "simulated-twitch-secret";

  boolean redirectsTo(String uri) {
    return stackOrigin
        .get()
        .filter(stack -> uri.equals(stack + "/oauth/twitch/callback"))
        .isPresent();
  }

  /** The simulator calls no address but the stack's, whatever a subscription names. */
  boolean hosts(String callback) {
    return stackOrigin.get().filter(stack -> callback.startsWith(stack + "/")).isPresent();
  }

  URI webhook() {
    return stackOrigin
        .get()
        .orElseThrow(
            () -> new IllegalStateException("no stack is registered with the simulated Twitch"))
        .resolve("/webhooks/twitch");
  }
}
