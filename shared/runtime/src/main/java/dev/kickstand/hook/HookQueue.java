package dev.kickstand.hook;

import dev.kickstand.ChannelId;
import dev.kickstand.crypto.Ids;
import dev.kickstand.json.Json;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Format;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * Wakes a receiver's worker, through the sender's queue. The deliveries themselves wait in a table.
 * Each receiver has one group, so it has one worker at a time.
 */
public record HookQueue(FifoQueue outbox, Clock clock) {
  private static final String GROUP = "/hook/";
  private static final String TIMER_GROUP = "/hook-timer/";

  /**
   * What is queued.
   *
   * @param at when it was sent; for a timer, when it is due
   * @param byHand whether someone wants the receiver tried now, although it has been failing
   */
  record Wake(int v, ChannelId channel, String hook, Instant at, boolean byHand) {
    static Wake in(Received message) {
      return Json.OWN.read(Format.message(message.body()), Wake.class);
    }
  }

  public static boolean isGroup(String group) {
    return group.contains(GROUP);
  }

  public static boolean isTimerGroup(String group) {
    return group.contains(TIMER_GROUP);
  }

  /** Gives a timer back until it is due, and then wakes the worker. */
  public Progress takeTimer(Received message) {
    Wake timer = Wake.in(message);
    Duration left = Duration.between(clock.instant(), timer.at());
    if (left.compareTo(Duration.ZERO) > 0) {
      return new Progress.Later(Collections.min(List.of(left, FifoQueue.LONGEST_WAIT)));
    }
    wake(timer.channel(), timer.hook(), false);
    return Progress.DONE;
  }

  void wake(ChannelId channel, String hook, boolean byHand) {
    outbox.send(
        channel + GROUP + hook,
        Ids.random(),
        Json.OWN.write(new Wake(Format.VERSION, channel, hook, clock.instant(), byHand)));
  }

  /** A wait of more than a minute is left to the ticker. */
  void wakeAt(ChannelId channel, String hook, Instant time) {
    Instant now = clock.instant();
    if (!time.isAfter(now)) {
      wake(channel, hook, false);
    } else if (!time.isAfter(now.plus(FifoQueue.LONGEST_WAIT))) {
      String group = channel + TIMER_GROUP + hook + "/" + time.toEpochMilli();
      outbox.send(
          group,
          Ids.of(group),
          Json.OWN.write(new Wake(Format.VERSION, channel, hook, time, false)));
    }
  }
}
