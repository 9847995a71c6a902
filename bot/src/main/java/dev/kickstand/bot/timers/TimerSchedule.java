package dev.kickstand.bot.timers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kickstand.bot.timers.Timers.Timer;
import dev.kickstand.event.Tick;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * When each timer last spoke in this stream.
 *
 * @param marks by a digest of the timer's name, so that they all fit in one memory value
 * @param due the timer that the latest tick chose
 */
record TimerSchedule(Map<String, Mark> marks, @Nullable String due) {
  static final TimerSchedule EMPTY = new TimerSchedule(Map.of(), null);

  /** Ticks are not exactly a minute apart, and one that is a little early must still count. */
  private static final Duration SLACK = Duration.ofSeconds(20);

  /** The time and the total of viewers' lines when a timer spoke, and how often it has. */
  record Mark(Instant at, long lines, int turns) {}

  /** Chooses the timer that has been due the longest. One a tick keeps them from bunching up. */
  TimerSchedule after(Tick tick, Instant now, List<Timer> timers) {
    Map<String, Mark> next = new TreeMap<>();
    String chosen = null;
    Instant chosenSince = now.plus(SLACK);
    for (Timer timer : timers) {
      Mark mark = marks.getOrDefault(key(timer), new Mark(now, tick.viewerLines(), 0));
      if (mark.lines() > tick.viewerLines()) {
        // The total has started again from nothing.
        mark = new Mark(mark.at(), 0, mark.turns());
      }
      next.put(key(timer), mark);
      Instant dueSince = mark.at().plus(Duration.ofMinutes(timer.intervalMinutes()));
      if (dueSince.isBefore(chosenSince) && tick.viewerLines() - mark.lines() >= timer.minLines()) {
        chosen = key(timer);
        chosenSince = dueSince;
      }
    }
    if (chosen != null) {
      next.computeIfPresent(
          chosen, (key, mark) -> new Mark(now, tick.viewerLines(), mark.turns() + 1));
    }
    return new TimerSchedule(next, chosen);
  }

  /** What the timer is to say, if it is the one that was chosen. */
  Optional<String> messageOf(Timer timer) {
    return Optional.ofNullable(marks.get(key(timer)))
        .filter(mark -> key(timer).equals(due))
        .map(mark -> timer.messages().get((mark.turns() - 1) % timer.messages().size()));
  }

  private static String key(Timer timer) {
    return UUID.nameUUIDFromBytes(timer.name().getBytes(UTF_8)).toString().substring(0, 13);
  }
}
