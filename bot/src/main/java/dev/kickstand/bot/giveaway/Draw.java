package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.giveaway.Entries.Entry;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Picks a winner, with a chance in exact proportion to each entry's luck. */
record Draw(Entries entries, int subscriberLuck, RandomGenerator random) {
  /** At worst one try in 1,000 succeeds, so that many all fail only if nobody can be drawn. */
  private static final int MAX_TRIES = 100_000;

  /** Tries entries at random until one is accepted, which reads a few pages and not all. */
  Optional<Entry> without(Set<String> drawnUserIds) {
    for (int i = 0; i < MAX_TRIES && entries.count() > drawnUserIds.size(); i++) {
      Optional<Entry> accepted =
          entries
              .numbered(random.nextInt(entries.count()))
              .filter(entry -> !drawnUserIds.contains(entry.userId()))
              .filter(entry -> entry.subscriber() || random.nextInt(subscriberLuck) == 0);
      if (accepted.isPresent()) {
        return accepted;
      }
    }
    return Optional.empty();
  }
}
