package dev.kickstand.simulator.twitch;

import java.util.Map;
import java.util.function.Consumer;

/** Switches for what Twitch has been seen to do, or leaves unsaid. */
public final class Quirks {
  /** The person at the consent page says no. */
  public volatile boolean declinesConsent;

  /** Get Streams shows nobody as live, as in a stream's first minute. */
  public volatile boolean streamsLag;

  /** A second subscription to the same thing is a 409 even if its callback differs. */
  public volatile boolean conflictsAcrossCallbacks;

  /** A poll of the device flow must carry the client secret. */
  public volatile boolean devicePollNeedsSecret;

  /** The app is a public client, which refreshes without a secret. */
  public volatile boolean publicClient;

  /** The most that the app's subscriptions may cost. */
  public volatile int maxTotalCost;

  /** The most subscriptions on one page. */
  public volatile int subscriptionsPerPage;

  /** Edits an ID token's claims before it is signed. */
  public volatile Consumer<Map<String, Object>> idTokenClaims = claims -> {};

  /** ID tokens are signed with a key that is not the published one. */
  public volatile boolean signsWithUnpublishedKey;

  /**
   * The drop code that anyone without a rank gets, such as {@code followers_only_mode}. Empty for
   * none.
   */
  public volatile String chatRestriction = "";

  /** Subscribing to this type gets 429, as when other callbacks hold all three places. */
  public volatile String typeAtItsLimit = "";

  Quirks() {
    reset();
  }

  public void reset() {
    declinesConsent = false;
    streamsLag = false;
    chatRestriction = "";
    typeAtItsLimit = "";
    conflictsAcrossCallbacks = false;
    devicePollNeedsSecret = false;
    publicClient = false;
    maxTotalCost = 10_000;
    subscriptionsPerPage = 100;
    idTokenClaims = claims -> {};
    signsWithUnpublishedKey = false;
  }
}
