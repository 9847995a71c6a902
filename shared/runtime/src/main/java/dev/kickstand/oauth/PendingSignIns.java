package dev.kickstand.oauth;

import dev.kickstand.Platform;
import dev.kickstand.aws.StackKey;
import dev.kickstand.crypto.Ids;
import dev.kickstand.platform.AccountRole;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sign-ins that have been started. The PKCE verifier stays here and never reaches a browser. */
public record PendingSignIns(Table table, StackKey key, Clock clock) {
  static final Duration LIFETIME = Duration.ofMinutes(10);

  /**
   * A started sign-in, with its verifier in the clear.
   *
   * @param link the hash of the link token, if a signed-in browser asked to link this account
   * @param moderator whether it only asks who the account is, and so connects nothing in its role
   */
  record Started(
      Platform platform,
      AccountRole role,
      URI redirect,
      String verifier,
      @Nullable String link,
      boolean moderator) {}

  private record Pending(
      Platform platform,
      AccountRole role,
      URI redirect,
      String sealedVerifier,
      String browser,
      @Nullable String link,
      boolean moderator,
      boolean used,
      Instant expiresAt)
      implements Stored {
    Pending spent() {
      return new Pending(platform, role, redirect, "", browser, link, moderator, true, expiresAt);
    }
  }

  /** Returns the state. Only hashes of it and of the browser's cookie are stored. */
  String start(Started signIn, String browser) {
    String state = Ids.random();
    Key itemKey = keyOf(state);
    table.put(
        itemKey,
        new Pending(
            signIn.platform(),
            signIn.role(),
            signIn.redirect(),
            key.seal(signIn.verifier(), itemKey.partition()),
            Ids.sha256(browser),
            signIn.link(),
            signIn.moderator(),
            false,
            clock.instant().plus(LIFETIME)));
    return state;
  }

  /** Uses a state up. Another browser cannot, so a leaked link does not spoil the real one. */
  Started redeem(Platform platform, String state, String browser) throws SignInException {
    Key itemKey = keyOf(state);
    Optional<Row<Pending>> row = table.get(itemKey, Pending.class);
    Pending pending =
        row.map(Row::value)
            .filter(found -> found.platform() == platform)
            .orElseThrow(
                () ->
                    new SignInException(
                        400,
                        "This link has expired",
                        "It is unknown here, or more than ten minutes old."));
    if (!Ids.same(pending.browser(), Ids.sha256(browser))) {
      throw new SignInException(
          400,
          "This sign-in began in another browser",
          "Start and finish in the same browser and at the same address, with cookies allowed.");
    }
    if (pending.used() || table.swap(itemKey, row, pending.spent()).isEmpty()) {
      throw new SignInException(
          400,
          "This link has been used",
          "If you saw that you were connected, there is nothing more to do.");
    }
    return new Started(
        platform,
        pending.role(),
        pending.redirect(),
        key.open(pending.sealedVerifier(), itemKey.partition()),
        pending.link(),
        pending.moderator());
  }

  /** Whether this stack, and not another, started the sign-in with this state. */
  public boolean started(String state) {
    return table.find(keyOf(state), Pending.class).isPresent();
  }

  private static Key keyOf(String state) {
    return new Key("consent#" + Ids.sha256(state), "pending");
  }
}
