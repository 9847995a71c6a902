package dev.kickstand.youtube;

import dev.kickstand.store.Stored;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/**
 * What has been spent of one day's allowance. Searches have an allowance of their own.
 *
 * @param exceeded whether YouTube has said that nothing is left, whatever our count says
 * @param expiresAt when Google starts a new day: at midnight, Pacific Time
 */
record Quota(long units, int searches, boolean exceeded, Instant expiresAt) implements Stored {
  private static final ZoneId GOOGLE = ZoneId.of("America/Los_Angeles");

  static Quota unspent(Instant now) {
    LocalDate tomorrow = LocalDate.ofInstant(now, GOOGLE).plusDays(1);
    return new Quota(0, 0, false, tomorrow.atStartOfDay(GOOGLE).toInstant());
  }

  Quota plus(long moreUnits, int moreSearches) {
    return new Quota(units + moreUnits, searches + moreSearches, exceeded, expiresAt);
  }

  Quota refused() {
    return new Quota(units, searches, true, expiresAt);
  }
}
