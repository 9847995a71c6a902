package dev.kickstand.breaker;

import dev.kickstand.api.ApiException;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;

/** A queue worker's calls: a slow one needs a slot, and a 429 is left to the breaker. */
public record WorkerCallPolicy(SlowSlot slot) implements SlowSlotPolicy {

  @Override
  public boolean retries(ApiException.TryLater failure, Duration took) {
    return took.compareTo(SlowSlot.THRESHOLD) < 0 && !new CallResult(failure, false).throttled();
  }
}
