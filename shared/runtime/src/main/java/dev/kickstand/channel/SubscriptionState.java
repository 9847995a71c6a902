package dev.kickstand.channel;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/**
 * What the reconciler last found of a channel's subscriptions. Each type backs off by itself.
 *
 * @param managed every event type that we have wanted here, and may therefore delete
 * @param working the types that are subscribed to
 * @param missing the wanted types that are not, each with the reason
 * @param failedRepairs the most repairs in a row that have left one type missing
 * @param retries the missing types whose repair has failed
 */
public record SubscriptionState(
    Set<String> managed,
    Set<String> working,
    Map<String, String> missing,
    int failedRepairs,
    Instant repairedAt,
    Map<String, Retry> retries) {
  static final SubscriptionState UNCHECKED =
      new SubscriptionState(Set.of(), Set.of(), Map.of(), 0, Instant.EPOCH, Map.of());

  private static final int REPAIRS_BEFORE_BACKOFF = 3;
  private static final Duration REPAIR_BACKOFF = Duration.ofHours(1);

  /** One type's breaker. */
  public record Retry(int failures, Instant notBefore) {
    public static final Retry NONE = new Retry(0, Instant.EPOCH);

    public Retry failedAgain(Instant now) {
      return after(failures + 1, now);
    }

    private static Retry after(int failures, Instant repairedAt) {
      return new Retry(
          failures,
          failures >= REPAIRS_BEFORE_BACKOFF ? repairedAt.plus(REPAIR_BACKOFF) : Instant.EPOCH);
    }
  }

  /** A record without retries has one count for all that is missing. */
  public SubscriptionState {
    if (retries == null) {
      Retry shared = Retry.after(failedRepairs, repairedAt);
      retries =
          missing.keySet().stream()
              .filter(type -> shared.failures() > 0)
              .collect(toMap(type -> type, type -> shared));
    }
  }

  public static SubscriptionState of(
      Set<String> managed,
      Set<String> working,
      Map<String, String> missing,
      Instant repairedAt,
      Map<String, Retry> retries) {
    int most = retries.values().stream().mapToInt(Retry::failures).max().orElse(0);
    return new SubscriptionState(managed, working, missing, most, repairedAt, retries);
  }

  /** Some type's repairs keep failing, and it is now tried only once an hour. */
  public boolean degraded() {
    return failedRepairs >= REPAIRS_BEFORE_BACKOFF;
  }

  public Retry retry(String type) {
    return retries.getOrDefault(type, Retry.NONE);
  }

  SubscriptionState withoutBackoff() {
    return of(managed, working, missing, repairedAt, Map.of());
  }
}
