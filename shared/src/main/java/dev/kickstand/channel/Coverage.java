package dev.kickstand.channel;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/**
 * What the reconciler last found of a channel's subscriptions.
 *
 * @param managed every event type that we have wanted here, and may therefore delete
 * @param working the types that are subscribed to
 * @param missing the wanted types that are not, each with the reason
 * @param failedRepairs how many repairs in a row left something missing
 */
public record Coverage(
    Set<String> managed,
    Set<String> working,
    Map<String, String> missing,
    int failedRepairs,
    Instant repairedAt) {
  static final Coverage UNCHECKED = new Coverage(Set.of(), Set.of(), Map.of(), 0, Instant.EPOCH);

  private static final int EAGER_REPAIRS = 3;
  private static final Duration REST = Duration.ofHours(1);

  /** Repairs keep failing, and are now tried only once an hour. */
  public boolean degraded() {
    return failedRepairs >= EAGER_REPAIRS;
  }

  public boolean resting(Instant now) {
    return degraded() && now.isBefore(repairedAt.plus(REST));
  }

  Coverage afresh() {
    return new Coverage(managed, working, missing, 0, repairedAt);
  }
}
