package dev.kickstand.dispatch;

import dev.kickstand.event.Event;
import dev.kickstand.log.Log;
import org.jspecify.annotations.Nullable;

/**
 * One event in its channel.
 *
 * @param runId tells a retry's memory updates from new ones. In a stack it is the event's id
 * @param late whether it is chat too old to answer
 * @param replay null unless it was parked before
 * @param redelivered whether the queue has lent it out before
 */
public record DispatchContext(
    Event event,
    String runId,
    ChannelBackend channel,
    boolean late,
    @Nullable String replay,
    boolean redelivered,
    Log log) {
  /** A replay is an operator's wish, so it runs however old the line is, though silently. */
  boolean lateUnasked() {
    return late && replay == null;
  }
}
