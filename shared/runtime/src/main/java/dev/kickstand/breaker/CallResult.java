package dev.kickstand.breaker;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one platform call ended.
 *
 * @param thrown null if it succeeded
 */
public record CallResult(@Nullable ApiException thrown, boolean slow) {
  public static CallResult of(Runnable call) {
    Deadline slowThreshold = Deadline.after(SlowSlot.THRESHOLD);
    try {
      call.run();
      return new CallResult(null, false);
    } catch (ApiException e) {
      return new CallResult(e, !slowThreshold.allows(Duration.ZERO));
    }
  }

  /** A refusal is no failure of the endpoint, which has answered. */
  public boolean failed() {
    return thrown instanceof ApiException.TryLater || thrown instanceof ApiException.OutcomeUnknown;
  }

  /** Whether the platform told us to slow down. */
  public boolean throttled() {
    return thrown instanceof ApiException.TryLater later
        && (later.status() == 429 || later.retryAfter().isPresent());
  }

  /** A 401 gets this far only after a new token was tried, or the old one was found valid. */
  CallResult counting401() {
    return thrown instanceof ApiException.NeedsReconnect && thrown.status() == 401
        ? new CallResult(
            new ApiException.TryLater(
                "a call with a valid token",
                401,
                thrown.reason() + " (a permission is missing, or the platform is at fault)"),
            slow)
        : this;
  }

  Optional<Duration> retryAfter() {
    return thrown instanceof ApiException.TryLater later ? later.retryAfter() : Optional.empty();
  }

  String describe() {
    return thrown == null ? "" : Log.describe(thrown);
  }
}
