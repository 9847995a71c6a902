package dev.kickstand.simulator.kick;

import java.time.Duration;
import java.util.Set;

/** Switches for what Kick has been seen to do. Each holds until it is set again, or reset. */
public final class Quirks {
  volatile Duration tokenLifetime = Duration.ofHours(2);
  volatile boolean singleUseRefreshTokens;
  volatile Set<String> withheldScopes = Set.of();
  volatile boolean declinesConsent;
  volatile Set<String> failingTypes = Set.of();
  volatile boolean forgetsSubscriptions;
  volatile int subscriptionCap = Integer.MAX_VALUE;
  volatile boolean noAppBot;
  volatile int appBotStatus;
  volatile Duration slowMode = Duration.ZERO;
  volatile boolean chatRefusesTokens;
  volatile boolean refreshIsInvalid;
  volatile boolean blankWhileOffline;
  volatile boolean chatNotSent;
  volatile int specialCharsLimit = Integer.MAX_VALUE;
  volatile boolean noChatEcho;
  volatile boolean unknownSlugIs400;
  volatile boolean rewardsOfAnotherApp;

  Quirks() {}

  /** How long the user access tokens issued from now on last. */
  public void tokenLifetime(Duration lifetime) {
    tokenLifetime = lifetime;
  }

  public void singleUseRefreshTokens(boolean on) {
    singleUseRefreshTokens = on;
  }

  /** Consent silently grants all but these. */
  public void withholdScopes(String... scopes) {
    withheldScopes = Set.of(scopes);
  }

  /** {@link KickSimulator#consent} presses Decline. */
  public void declineConsent(boolean on) {
    declinesConsent = on;
  }

  /** Subscribing to these event types gives an error inside a 200. */
  public void failSubscribing(String... types) {
    failingTypes = Set.of(types);
  }

  /** A new subscription is acknowledged with an id, and then is neither listed nor served. */
  public void acknowledgeButForget(boolean on) {
    forgetsSubscriptions = on;
  }

  /** The most subscriptions in all. A request that would pass it fails as a whole. */
  public void subscriptionCap(int most) {
    subscriptionCap = most;
  }

  /** The app's bot was never created, so posting as the bot finds no channel. */
  public void noAppBot(boolean on) {
    noAppBot = on;
  }

  /** Posts as the app's bot get this status, while posts as an account work. 0 for none. */
  public void appBotFails(int status) {
    appBotStatus = status;
  }

  /** Anyone but the streamer gets 403 for a post that follows their last one sooner than this. */
  public void slowMode(Duration gap) {
    slowMode = gap;
  }

  /** Every post gets 401, though its token is valid. */
  public void chatRefusesTokens(boolean on) {
    chatRefusesTokens = on;
  }

  /** Every refresh gets the 400 that does not say whether the grant is dead. */
  public void refreshIsInvalid(boolean on) {
    refreshIsInvalid = on;
  }

  /** An offline channel reads back an empty title, category 0 and no tags. */
  public void blankWhileOffline(boolean on) {
    blankWhileOffline = on;
  }

  /** Posts are answered with a 200 in which is_sent is false. */
  public void chatNotSent(boolean on) {
    chatNotSent = on;
  }

  /** The most characters of a post that may be neither letter, digit nor space. */
  public void specialCharsLimit(int most) {
    specialCharsLimit = most;
  }

  /** The app's own posts do not come back as webhooks. */
  public void noChatEcho(boolean on) {
    noChatEcho = on;
  }

  /** One unknown slug fails a whole lookup, instead of being left out. */
  public void unknownSlugIs400(boolean on) {
    unknownSlugIs400 = on;
  }

  /** This app did not make the rewards, so it can neither change them nor settle redemptions. */
  public void rewardsOfAnotherApp(boolean on) {
    rewardsOfAnotherApp = on;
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
