package dev.kickstand.ledger;

import dev.kickstand.cache.LruCache;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The ledgers that an instance has sorted lately. Sorting reads every account, so it is done again
 * only after a change.
 */
public final class Rankings {
  static final int TOP = 100;
  private static final int LEDGERS = 16;

  /** Up to so many accounts, the ranking is always up to date. */
  private static final int LARGE = 1_000;

  private static final Duration STALE_FOR = Duration.ofSeconds(10);

  private final LruCache<String, Ranking> recent = new LruCache<>(LEDGERS);

  /** The accounts by one unit. */
  static final class Ranking {
    private final String revision;
    private final Instant readAt;
    private final List<Map.Entry<String, AccountMap.Entry>> top;
    private final long[] amounts;

    private Ranking(String revision, Instant readAt, Map<String, AccountMap.Entry> all, int unit) {
      this.revision = revision;
      this.readAt = readAt;
      amounts = all.values().stream().mapToLong(entry -> entry.amount(unit)).sorted().toArray();
      long least = Math.max(1, amounts.length <= TOP ? 0 : amounts[amounts.length - TOP]);
      top =
          all.entrySet().stream()
              .filter(each -> each.getValue().amount(unit) >= least)
              .sorted(
                  Comparator.comparingLong(
                          (Map.Entry<String, AccountMap.Entry> each) ->
                              -each.getValue().amount(unit))
                      .thenComparing(each -> each.getValue().name(), String.CASE_INSENSITIVE_ORDER))
              .limit(TOP)
              .map(Map.Entry::copyOf)
              .toList();
    }

    List<Map.Entry<String, AccountMap.Entry>> top() {
      return top;
    }

    long rankOf(long amount) {
      return 1 + Arrays.stream(amounts).filter(other -> other > amount).count();
    }
  }

  Ranking of(LedgerRows rows, int unit) {
    String key = rows.channel() + "/" + rows.name() + "/" + unit;
    Instant now = rows.clock().instant();
    Optional<Ranking> known = recent.get(key);
    if (known
        .filter(it -> it.amounts.length > LARGE && now.isBefore(it.readAt.plus(STALE_FOR)))
        .isPresent()) {
      return known.get();
    }
    String revision = rows.revision();
    Ranking ranking =
        known
            .filter(it -> it.revision.equals(revision))
            .orElseGet(() -> new Ranking(revision, now, rows.readAll(), unit));
    recent.put(key, ranking);
    return ranking;
  }
}
