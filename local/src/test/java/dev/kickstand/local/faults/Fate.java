package dev.kickstand.local.faults;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Decides the mishaps from a seed. Each kind of call has a sequence of its own, so the same seed
 * spoils the same calls of each kind however the threads interleave.
 */
final class Fate {
  /** Per ten thousand calls. */
  private static final Map<Mishap, Integer> AWS =
      new TreeMap<>(
          Map.of(
              Mishap.FAILS,
              60,
              Mishap.THROTTLED,
              20,
              Mishap.ANSWER_LOST,
              60,
              Mishap.DIES_BEFORE,
              3,
              Mishap.DIES_AFTER,
              3));

  private static final Map<Mishap, Integer> PLATFORM =
      new TreeMap<>(
          Map.of(
              Mishap.FAILS,
              100,
              Mishap.THROTTLED,
              100,
              Mishap.HTML,
              60,
              Mishap.ANSWER_LOST,
              60,
              Mishap.HANGS,
              5,
              Mishap.DIES_BEFORE,
              10,
              Mishap.DIES_AFTER,
              10));

  /** More than the SDK's tries, so that some failures reach our own code. */
  private static final int OUTAGE_CALLS = 3;

  private final long seed;
  private final Map<String, Site> sites = new TreeMap<>();
  private final Map<Mishap, Integer> counts = new EnumMap<>(Mishap.class);
  private boolean calm;

  private static final class Site {
    final Random random;
    final Deque<Mishap> due = new ArrayDeque<>();
    final Set<Mishap> met = EnumSet.noneOf(Mishap.class);

    Site(Random random) {
      this.random = random;
    }
  }

  Fate(long seed) {
    this.seed = seed;
  }

  synchronized void calmDown() {
    calm = true;
  }

  /** Whatever changes something meets a death before it and one after it early on. */
  synchronized Mishap of(String name, boolean platform, boolean changes) {
    if (calm) {
      return Mishap.NONE;
    }
    Site site = sites.computeIfAbsent(name, unused -> newSite(name, platform, changes));
    Mishap mishap = site.due.isEmpty() ? draw(site, platform ? PLATFORM : AWS) : site.due.poll();
    site.met.add(mishap);
    counts.merge(mishap, 1, Integer::sum);
    return mishap;
  }

  synchronized Map<Mishap, Integer> counts() {
    return new EnumMap<>(counts);
  }

  /** The kinds of call at which a function has died both before and after. */
  synchronized Set<String> diedAround() {
    return sites.entrySet().stream()
        .filter(
            site -> site.getValue().met.containsAll(Set.of(Mishap.DIES_BEFORE, Mishap.DIES_AFTER)))
        .map(Map.Entry::getKey)
        .collect(toCollection(TreeSet::new));
  }

  private Site newSite(String name, boolean platform, boolean changes) {
    Site site = new Site(new Random(seed * 31 + name.hashCode()));
    if (changes || platform) {
      site.due.addAll(List.of(Mishap.DIES_BEFORE, Mishap.DIES_AFTER));
    }
    if (name.equals("sender POST chat")) {
      site.due.addAll(List.of(Mishap.HANGS, Mishap.HTML, Mishap.THROTTLED));
    }
    if (name.equals("webhook SendMessage")) {
      site.due.addAll(Collections.nCopies(OUTAGE_CALLS * 4, Mishap.FAILS));
    }
    return site;
  }

  private static Mishap draw(Site site, Map<Mishap, Integer> odds) {
    int roll = site.random.nextInt(10_000);
    for (Map.Entry<Mishap, Integer> each : odds.entrySet()) {
      roll -= each.getValue();
      if (roll < 0) {
        if (each.getKey() == Mishap.FAILS && site.random.nextInt(5) == 0) {
          site.due.addAll(Collections.nCopies(OUTAGE_CALLS, Mishap.FAILS));
        }
        return each.getKey();
      }
    }
    return Mishap.NONE;
  }
}
