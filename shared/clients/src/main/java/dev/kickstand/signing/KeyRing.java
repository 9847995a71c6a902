package dev.kickstand.signing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What one process knows of a platform's signing keys. Thread-safe. */
public final class KeyRing {
  /**
   * Anyone can cause a mismatch, so mismatches must not turn into as many calls to the platform.
   */
  private static final Duration FETCH_INTERVAL = Duration.ofSeconds(30);

  private static final Duration STORE_READ_INTERVAL = Duration.ofMinutes(5);

  private final String bundled;
  private final KeyHistoryStore store;
  private volatile KeyHistory known;
  private volatile Instant readAt = Instant.EPOCH;
  private Instant fetchedAt = Instant.EPOCH;
  private volatile @Nullable String fetchFailure;

  /** What a signature turned out to be. */
  public sealed interface Result {}

  /** A trusted key made it. */
  public record Signed(String keyId) implements Result {}

  /** No trusted key made it, and the platform answered when it was last asked for its key. */
  public record Mismatch() implements Result {}

  /** No known key made it, and the platform's present key could not be fetched. */
  public record Undecided(String reason) implements Result {}

  /**
   * What one caller reaches the platform with.
   *
   * @param fetch gives the served key, or throws
   */
  public record Source(
      Supplier<String> fetch, Clock clock, BiConsumer<String, RuntimeException> warnings) {}

  public KeyRing(String bundled, KeyHistoryStore store) {
    this.bundled = bundled;
    this.store = store;
    this.known = KeyHistory.of(bundled);
  }

  /** Tries the known keys, then the stored ones, then the platform's. A match costs no call. */
  public Result check(Predicate<String> madeBy, Source source) {
    Instant now = source.clock().instant();
    return signed(madeBy, now)
        .or(
            () -> {
              readQuietly(source, now);
              return signed(madeBy, now);
            })
        .orElseGet(
            () -> {
              fetchIfDue(source);
              return checkKnown(madeBy, now);
            });
  }

  /** Goes by the keys that were trusted at that time, and makes no call. */
  public Result checkKnown(Predicate<String> madeBy, Instant at) {
    String failure = fetchFailure;
    return signed(madeBy, at)
        .orElseGet(() -> failure == null ? new Mismatch() : new Undecided(failure));
  }

  /** Asks the platform now, and stores what it says. Returns why that failed. */
  public synchronized Optional<String> fetch(Source source) {
    fetchedAt = source.clock().instant();
    UnaryOperator<KeyHistory> change;
    try {
      String key = source.fetch().get();
      fetchFailure = null;
      change = history -> history.serving(key, bundled, fetchedAt);
    } catch (RuntimeException e) {
      source.warnings().accept("the signing key could not be fetched; the known keys stay", e);
      String why = String.valueOf(e.getMessage());
      fetchFailure = why;
      change = history -> history.failing(why);
    }
    applyAndStore(change, source);
    return Optional.ofNullable(fetchFailure);
  }

  /** Whether the key's grace period was over by then. It reads the store every few minutes. */
  public boolean distrusts(String keyId, Instant at, Clock clock) {
    Instant now = clock.instant();
    if (isDue(readAt, STORE_READ_INTERVAL, now) || known.distrusts(keyId, at)) {
      read(now);
    }
    return known.distrusts(keyId, at);
  }

  /** Why the latest fetch of any instance failed. */
  public Optional<String> storedProblem() {
    return store.read().map(KeyHistory::problem);
  }

  /** Callers that come during a fetch wait here, and then find its result. */
  private synchronized void fetchIfDue(Source source) {
    if (isDue(fetchedAt, FETCH_INTERVAL, source.clock().instant())) {
      fetch(source);
    }
  }

  private void applyAndStore(UnaryOperator<KeyHistory> change, Source source) {
    KeyHistory before = known;
    try {
      known = store.change(stored -> change.apply(before.orNewer(stored)));
    } catch (RuntimeException e) {
      source.warnings().accept("the signing key was not stored", e);
      known = change.apply(before);
    }
  }

  private void read(Instant now) {
    Optional<KeyHistory> stored = store.read();
    synchronized (this) {
      known = known.orNewer(stored);
    }
    readAt = now;
  }

  private Optional<Result> signed(Predicate<String> madeBy, Instant at) {
    return known
        .trustedAt(at, bundled)
        .filter(madeBy)
        .findFirst()
        .map(key -> new Signed(KeyHistory.id(key)));
  }

  private void readQuietly(Source source, Instant now) {
    try {
      read(now);
    } catch (RuntimeException e) {
      source.warnings().accept("the stored signing key could not be read", e);
    }
  }

  private static boolean isDue(Instant last, Duration interval, Instant now) {
    return Duration.between(last, now).abs().compareTo(interval) >= 0;
  }
}
