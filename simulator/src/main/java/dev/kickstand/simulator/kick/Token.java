package dev.kickstand.simulator.kick;

import java.time.Instant;
import java.util.Set;

/**
 * An issued token.
 *
 * @param userId 0 for an app token
 */
record Token(Kind kind, long userId, Set<String> scopes, Instant expiresAt) {
  enum Kind {
    ACCESS,
    REFRESH,
    APP
  }

  boolean worksAt(Instant now) {
    return now.isBefore(expiresAt);
  }
}
