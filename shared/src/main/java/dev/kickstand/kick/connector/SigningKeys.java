package dev.kickstand.kick.connector;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Call;
import dev.kickstand.http.Reply;
import dev.kickstand.http.Transport;
import dev.kickstand.kick.KickSignatureVerifier;
import dev.kickstand.platform.Access;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys that may have signed a delivery: the bundled one, and the last that Kick served. */
final class SigningKeys {
  /** Anyone can cause a mismatch, so mismatches must not turn into as many calls to Kick. */
  private static final Duration FETCH_INTERVAL = Duration.ofSeconds(30);

  private static final Duration FETCH_TIMEOUT = Duration.ofSeconds(3);

  private volatile @Nullable KickSignatureVerifier served;
  private @Nullable Instant lastFetch;

  boolean anyAccepts(Predicate<KickSignatureVerifier> check, Access access) {
    KickSignatureVerifier known = served;
    if ((known != null && check.test(known)) || check.test(Bundled.KEY)) {
      return true;
    }
    KickSignatureVerifier latest = latest(access);
    return latest != null && latest != known && check.test(latest);
  }

  /** Callers that come during a fetch wait here, and then find its result. */
  private synchronized @Nullable KickSignatureVerifier latest(Access access) {
    Instant now = access.clock().instant();
    if (lastFetch == null
        || Duration.between(lastFetch, now).abs().compareTo(FETCH_INTERVAL) >= 0) {
      lastFetch = now;
      try {
        served = fetch(access);
      } catch (RuntimeException e) {
        access.log().warn("Kick's signing key could not be fetched; the known keys stay", e);
      }
    }
    return served;
  }

  /** One short try, not the client's three: a delivery is waiting for its answer. */
  private static KickSignatureVerifier fetch(Access access) {
    URI uri = new KickSettings(access.config()).apiOrigin().resolve("/public/v1/public-key");
    Transport transport = access.transport();
    Duration budget = Collections.min(List.of(FETCH_TIMEOUT, transport.deadline().remaining()));
    Reply reply = transport.within(Deadline.after(budget)).send(Call.of("GET", uri));
    if (!reply.succeeded()) {
      throw reply.failure();
    }
    return KickSignatureVerifier.ofPem(reply.read(json -> json.at("/data/public_key").asText()));
  }

  /** Read on first use, so that only the webhook function pays for it. */
  private static final class Bundled {
    static final KickSignatureVerifier KEY = KickSignatureVerifier.bundled();
  }
}
