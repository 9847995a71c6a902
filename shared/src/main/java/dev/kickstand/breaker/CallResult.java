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
    Deadline quick = Deadline.after(SlowSlot.THRESHOLD);
    try {
      call.run();
      return new CallResult(null, false);
    } catch (ApiException e) {
      return new CallResult(e, !quick.allows(Duration.ZERO));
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

  Optional<Duration> retryAfter() {
    return thrown instanceof ApiException.TryLater later ? later.retryAfter() : Optional.empty();
  }

  String describe() {
    return thrown == null ? "" : Log.describe(thrown);
  }
}
