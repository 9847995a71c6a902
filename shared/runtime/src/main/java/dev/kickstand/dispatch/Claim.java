package dev.kickstand.dispatch;

import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one handler has done about one event. The row's revision is its owner's id.
 *
 * @param heldUntil when a running attempt can no longer be running
 * @param stopped whether it kept the event from later handlers
 * @param replay the replay that the attempts belong to
 * @param journal the results of its memory updates, by update
 */
record Claim(
    State state,
    int attempts,
    Instant heldUntil,
    boolean stopped,
    @Nullable String replay,
    @Nullable String problem,
    Map<String, String> journal,
    Instant expiresAt)
    implements Stored {
  enum State {
    RUNNING,
    FAILED,
    PARKED,
    DONE
  }

  /** As if this attempt had not begun. */
  Claim released() {
    return new Claim(
        State.FAILED, attempts - 1, heldUntil, stopped, replay, problem, journal, expiresAt);
  }

  Claim failed(boolean isPermanent, boolean stop, String why, Map<String, String> updates) {
    return ended(
        isPermanent || attempts >= ClaimStore.MAX_ATTEMPTS ? State.PARKED : State.FAILED,
        stop,
        why,
        updates);
  }

  Claim ended(State end, boolean stop, @Nullable String why, Map<String, String> updates) {
    return new Claim(end, attempts, heldUntil, stopped || stop, replay, why, updates, expiresAt);
  }
}
