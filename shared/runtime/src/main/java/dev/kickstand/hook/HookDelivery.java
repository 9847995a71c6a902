package dev.kickstand.hook;

import dev.kickstand.handler.Hook;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;

/**
 * What waits for one receiver.
 *
 * @param id the {@code webhook-id}
 * @param body JSON, or for Discord the text
 * @param due orders the backlog. A first attempt does not wait for it
 * @param byHand a test, or one that is sent again: it is tried once
 */
public record HookDelivery(
    String id,
    String hook,
    String event,
    String body,
    Instant queuedAt,
    int attempts,
    Instant due,
    boolean byHand)
    implements Stored {
  static final String TEST = "Test";
  static final Duration KEPT = Duration.ofDays(3);

  /** Its place is the event's time, so that a handler which is retried overwrites its own. */
  public static HookDelivery of(
      String id, Hook hook, String event, String body, Instant eventTime, Instant now) {
    return new HookDelivery(id, hook.id(), event, body, now, 0, eventTime, false);
  }

  @Override
  public Instant expiresAt() {
    return queuedAt.plus(KEPT);
  }

  Instant nextTry() {
    return attempts == 0 ? Instant.EPOCH : due;
  }

  HookDelivery retriedAt(Instant time) {
    return new HookDelivery(id, hook, event, body, queuedAt, attempts + 1, time, byHand);
  }

  HookDelivery sentByHand(Instant now) {
    return new HookDelivery(id, hook, event, body, now, 0, Instant.EPOCH, true);
  }
}
