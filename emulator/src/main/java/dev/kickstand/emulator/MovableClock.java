package dev.kickstand.emulator;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The system's time plus an offset, so that a run can skip ahead while queues keep real time. */
public final class MovableClock extends Clock {
  private volatile Duration offset = Duration.ZERO;

  public synchronized void advance(Duration by) {
    offset = offset.plus(by);
  }

  @Override
  public Instant instant() {
    return Instant.now().plus(offset);
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException("the stack keeps UTC");
  }
}
