package dev.kickstand.hook;

import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;

/**
 * One try of a delivery, as the dashboard lists it.
 *
 * @param detail the status, or why there was none
 */
public record HookAttempt(HookDelivery delivery, Instant at, Outcome outcome, String detail)
    implements Stored {
  /** What came of it. */
  public enum Outcome {
    DELIVERED,
    WILL_RETRY,
    GIVEN_UP
  }

  @Override
  public Instant expiresAt() {
    return at.plus(HookDelivery.KEPT);
  }

  /** Names it among its hook's, in the order of time. */
  public String position() {
    return Key.sortable(at) + "-" + delivery.id();
  }
}
