package dev.kickstand.breaker;

import dev.kickstand.http.CallPolicy;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;

/** A policy under which a slow call needs a slot to go on waiting. */
public interface SlowSlotPolicy extends CallPolicy {
  SlowSlot slot();

  @Override
  default Duration slowAfter() {
    return SlowSlot.THRESHOLD;
  }

  @Override
  default boolean mayWaitLonger() {
    return slot().tryAcquire();
  }
}
