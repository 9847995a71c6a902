package dev.kickstand.simulator.kick;

import java.time.Duration;
import java.util.Set;

/** Switches for what Kick has been seen to do. Each holds until it is set again, or reset. */
public final class Quirks {
  /** How long the user access tokens issued from now on last. */
  public volatile Duration tokenLifetime = Duration.ofHours(2);

  /** A refresh token stops working once it has been used. */
  public volatile boolean singleUseRefreshTokens;

  /** Consent silently grants all but these. */
  public volatile Set<String> withheldScopes = Set.of();

  /** {@link KickSimulator#consent} presses Decline. */
  public volatile boolean declinesConsent;

  /** Subscribing to these event types gives an error inside a 200. */
  public volatile Set<String> failingTypes = Set.of();

  /** A new subscription is acknowledged with an id, and then is neither listed nor served. */
  public volatile boolean forgetsSubscriptions;

  /** The most subscriptions in all. A request that would pass it fails as a whole. */
  public volatile int subscriptionCap;

  /** The app's bot was never created, so posting as the bot finds no channel. */
  public volatile boolean noAppBot;

  /** Posts as the app's bot get this status, while posts as an account work. 0 for none. */
  public volatile int appBotStatus;

  /** Anyone but the streamer gets 403 for a post that follows their last one sooner than this. */
  public volatile Duration slowMode = Duration.ZERO;

  /** Every post gets 401, though its token is valid. */
  public volatile boolean chatRefusesTokens;

  /** Every refresh gets the 400 that does not say whether the grant is dead. */
  public volatile boolean refreshIsInvalid;

  /** An offline channel reads back an empty title, category 0 and no tags. */
  public volatile boolean blankWhileOffline;

  /** Posts are answered with a 200 in which is_sent is false. */
  public volatile boolean chatNotSent;

  /** The most characters of a post that may be neither letter, digit nor space. */
  public volatile int specialCharsLimit;

  /** The app's own posts do not come back as webhooks. */
  public volatile boolean noChatEcho;

  /** One unknown slug fails a whole lookup, instead of being left out. */
  public volatile boolean unknownSlugIs400;

  /** This app did not make the rewards, so it can neither change them nor settle redemptions. */
  public volatile boolean rewardsOfAnotherApp;

  Quirks() {
    reset();
  }

  public void reset() {
    tokenLifetime = Duration.ofHours(2);
    singleUseRefreshTokens = false;
    withheldScopes = Set.of();
    declinesConsent = false;
    failingTypes = Set.of();
    forgetsSubscriptions = false;
    subscriptionCap = Integer.MAX_VALUE;
    noAppBot = false;
    appBotStatus = 0;
    slowMode = Duration.ZERO;
    chatRefusesTokens = false;
    refreshIsInvalid = false;
    blankWhileOffline = false;
    chatNotSent = false;
    specialCharsLimit = Integer.MAX_VALUE;
    noChatEcho = false;
    unknownSlugIs400 = false;
    rewardsOfAnotherApp = false;
  }
}
