package dev.kickstand.simulator.twitch;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** The one app that is registered in the simulated developer console. */
final class DeveloperApp {
  static final String CLIENT_ID = "simulated-twitch-client";
  static final String CLIENT_SECRET = "simulated-twitch-secret";

  private volatile @Nullable URI stack;

  void register(URI stackOrigin) {
    stack = stackOrigin;
  }

  boolean redirectsTo(String uri) {
    return stack != null && uri.equals(stack + "/oauth/twitch/callback");
  }

  /** The simulator calls no address but the stack's, whatever a subscription names. */
  boolean hosts(String callback) {
    return stack != null && callback.startsWith(stack + "/");
  }

  URI webhook() {
    return requireNonNull(stack, "no stack is registered with the simulated Twitch")
        .resolve("/webhooks/twitch");
  }
}
