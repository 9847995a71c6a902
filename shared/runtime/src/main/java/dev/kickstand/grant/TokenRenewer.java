package dev.kickstand.grant;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.api.Tokens;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.OAuthApi;
import dev.kickstand.platform.Platforms;
import dev.kickstand.store.Row;
import dev.kickstand.work.Workers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ConcurrentModificationException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** Refreshes a grant: under a lease, once for all who ask, and stored before anyone uses it. */
public record TokenRenewer(
    GrantStore store,
    Platforms platforms,
    Workers workers,
    Clock clock,
    Deadline deadline,
    Log log,
    Metrics metrics) {
  /** A refresh that is cut short can spend a single-use token and lose its successor. */
  static final Duration MIN_TIME_TO_REFRESH = Transport.TIMEOUT.plusSeconds(1);

  /** Outlasts the call and every try at storing its answer. */
  private static final Duration LEASE = Duration.ofSeconds(40);

  private static final Duration STORE_TIMEOUT = Duration.ofSeconds(20);
  private static final Duration POLL = Duration.ofMillis(100);

  /**
   * Returns the grant with a newer pair than the stale one, whoever fetched it.
   *
   * @throws ApiException.NeedsReconnect if the grant has ended
   * @throws ApiException.TryLater for every other failure, none of which ends it
   */
  Grant replace(GrantId id, Grant.Pair stale) {
    do {
      Row<Grant> row = store.row(id).orElseThrow(() -> needsReconnect(id, null));
      Grant grant = row.value();
      if (!grant.works()) {
        throw needsReconnect(id, grant.problem());
      }
      if (!grant.holds(stale)) {
        return grant;
      }
      Instant now = clock.instant();
      if (!grant.leasedUntil().isAfter(now)) {
        // Whatever else can fail comes first: the key and the settings are reads too.
        Tokens old = store.open(id, stale);
        OAuthApi oauth = platforms.within(Deadline.none()).oauth(id.platform());
        if (!deadline.allows(MIN_TIME_TO_REFRESH)) {
          throw tryLater(id, "no time was left to refresh it safely");
        }
        if (store.swap(row, grant.leased(now.plus(LEASE)))) {
          // Once begun, neither the deadline nor an interrupt may cut it short.
          return workers.uninterruptibly(
              () -> storeWithRetries(id, stale, refresh(id, stale, old, oauth)));
        }
      }
    } while (Backoff.pause(POLL, deadline));
    throw tryLater(id, "another function is refreshing it");
  }

  private Tokens refresh(GrantId id, Grant.Pair stale, Tokens old, OAuthApi oauth) {
    try {
      if (old.refreshToken() == null) {
        throw new ApiException.NeedsReconnect("refresh", 0, "it came with no refresh token");
      }
      Tokens fresh = oauth.refresh(old.refreshToken());
      String next = requireNonNullElse(fresh.refreshToken(), old.refreshToken());
      return new Tokens(fresh.accessToken(), next, fresh.lifetime(), fresh.scopes());
    } catch (ApiException.NeedsReconnect refusal) {
      Optional<Grant> left = store.change(id, stale, grant -> grant.ended(refusal.reason()));
      if (left.filter(Grant::works).isPresent()) {
        throw tryLater(id, "it was replaced during the refresh");
      }
      log.with("account", id).warn("the grant has ended; its owner must connect again", refusal);
      metrics.count(Metric.GRANTS_ENDED);
      throw needsReconnect(id, refusal.reason());
    } catch (RuntimeException failure) {
      // Due now and no longer overdue: grants that keep failing cannot starve the others.
      store.change(id, stale, grant -> grant.failed(Log.describe(failure), clock.instant()));
      throw tryLater(id, Log.describe(failure));
    }
  }

  /** The old refresh token may be spent by now, so this write outlives the deadline. */
  private Grant storeWithRetries(GrantId id, Grant.Pair stale, Tokens fresh) {
    Grant.Pair pair = store.seal(id, fresh);
    Instant due = store.dueAt(id, pair);
    Deadline storeDeadline = Deadline.after(STORE_TIMEOUT);
    for (int attempt = 1; ; attempt++) {
      try {
        Grant stored =
            store
                .change(
                    id,
                    stale,
                    grant ->
                        grant.renewed(
                            pair, requireNonNullElse(fresh.scopes(), grant.scopes()), due))
                .filter(Grant::works)
                .orElseThrow(() -> needsReconnect(id, null));
        log.with("account", id).info("refreshed the grant");
        return stored;
      } catch (SdkException | ConcurrentModificationException e) {
        if (!Backoff.pause(Backoff.jittered(attempt), storeDeadline)) {
          log.with("account", id).error("refreshed tokens could not be stored", e);
          metrics.count(Metric.STORES_FAILED);
          throw tryLater(id, "its new tokens could not be stored");
        }
      }
    }
  }

  static ApiException needsReconnect(GrantId id, @Nullable String why) {
    return new ApiException.NeedsReconnect(
        "the connection of " + id,
        0,
        why == null ? "it is not connected" : "it has ended (" + why + ")");
  }

  private static ApiException tryLater(GrantId id, String why) {
    return new ApiException.TryLater("renewing the connection of " + id, 0, why);
  }
}
