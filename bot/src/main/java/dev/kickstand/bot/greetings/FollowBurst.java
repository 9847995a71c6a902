package dev.kickstand.bot.greetings;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.Tick;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * The follows of the last minute or so.
 *
 * @param thanked how many have had a line of their own since the start
 * @param waiting those who are yet to be summed up
 * @param summed the batch that was taken last, kept for a retry of the tick that took it
 */
record FollowBurst(Instant start, int thanked, Batch waiting, Batch summed, String summedBy) {
  static final FollowBurst NONE = new FollowBurst(Instant.EPOCH, 0, Batch.EMPTY, Batch.EMPTY, "");

  private static final int THANKED_SINGLY = 5;
  private static final Duration WINDOW = Duration.ofMinutes(1);

  /** Some followers, of whom the first few are known by name. */
  record Batch(List<String> names, int size) {
    static final Batch EMPTY = new Batch(List.of(), 0);

    private static final int NAMES_KEPT = 5;

    Batch and(String name) {
      Stream<String> more = Stream.concat(names.stream(), Stream.of(Words.shortened(name, 50)));
      return new Batch(more.limit(NAMES_KEPT).toList(), size + 1);
    }
  }

  boolean anyoneWaits() {
    return waiting.size() > 0;
  }

  FollowBurst followedBy(String name, Instant now) {
    if (!anyoneWaits() && !now.isBefore(start.plus(WINDOW))) {
      return new FollowBurst(now, 1, waiting, summed, summedBy);
    }
    return thanked < THANKED_SINGLY
        ? new FollowBurst(start, thanked + 1, waiting, summed, summedBy)
        : new FollowBurst(start, thanked, waiting.and(name), summed, summedBy);
  }

  /** The window starts again already full, so a flood that goes on costs one line a minute. */
  FollowBurst summedUpBy(Tick tick, Instant now) {
    return new FollowBurst(now, THANKED_SINGLY, Batch.EMPTY, waiting, tick.id());
  }
}
