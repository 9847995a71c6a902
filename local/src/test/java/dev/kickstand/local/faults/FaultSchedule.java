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
 * Decides the faults from a seed. Each kind of call has a sequence of its own, so the same seed
 * spoils the same calls of each kind however the threads interleave.
 */
final class FaultSchedule {
  /** Per ten thousand calls. */
  private static final Map<CallFault, Integer> AWS =
      new TreeMap<>(
          Map.of(
              CallFault.FAILS,
              60,
              CallFault.THROTTLED,
              20,
              CallFault.ANSWER_LOST,
              60,
              CallFault.DIES_BEFORE,
              3,
              CallFault.DIES_AFTER,
              3));

  private static final Map<CallFault, Integer> PLATFORM =
      new TreeMap<>(
          Map.of(
              CallFault.FAILS,
              100,
              CallFault.THROTTLED,
              100,
              CallFault.HTML,
              60,
              CallFault.ANSWER_LOST,
              60,
              CallFault.HANGS,
              5,
              CallFault.DIES_BEFORE,
              10,
              CallFault.DIES_AFTER,
              10));

  /** More than the SDK's tries, so that some failures reach our own code. */
  private static final int OUTAGE_CALLS = 3;

  private final long seed;
  private final Map<String, Site> sites = new TreeMap<>();
  private final Map<CallFault, Integer> counts = new EnumMap<>(CallFault.class);
  private boolean calm;

  private static final class Site {
    final Random random;
    final Deque<CallFault> due = new ArrayDeque<>();
    final Set<CallFault> met = EnumSet.noneOf(CallFault.class);

    Site(Random random) {
      this.random = random;
    }
  }

  FaultSchedule(long seed) {
    this.seed = seed;
  }

  synchronized void calmDown() {
    calm = true;
  }

  /** Whatever changes something meets a death before it and one after it early on. */
  synchronized CallFault of(String name, boolean platform, boolean changes) {
    if (calm) {
      return CallFault.NONE;
    }
    Site site = sites.computeIfAbsent(name, unused -> newSite(name, platform, changes));
    CallFault fault = site.due.isEmpty() ? draw(site, platform ? PLATFORM : AWS) : site.due.poll();
    site.met.add(fault);
    counts.merge(fault, 1, Integer::sum);
    return fault;
  }

  synchronized Map<CallFault, Integer> counts() {
    return new EnumMap<>(counts);
  }

  /** The kinds of call at which a function has died both before and after. */
  synchronized Set<String> diedAround() {
    return sites.entrySet().stream()
        .filter(
            site ->
                site.getValue()
                    .met
                    .containsAll(Set.of(CallFault.DIES_BEFORE, CallFault.DIES_AFTER)))
        .map(Map.Entry::getKey)
        .collect(toCollection(TreeSet::new));
  }

  private Site newSite(String name, boolean platform, boolean changes) {
    Site site = new Site(new Random(seed * 31 + name.hashCode()));
    if (changes || platform) {
      site.due.addAll(List.of(CallFault.DIES_BEFORE, CallFault.DIES_AFTER));
    }
    if (name.equals("sender POST chat")) {
      site.due.addAll(List.of(CallFault.HANGS, CallFault.HTML, CallFault.THROTTLED));
    }
    if (name.equals("webhook SendMessage")) {
      site.due.addAll(Collections.nCopies(OUTAGE_CALLS * 4, CallFault.FAILS));
    }
    return site;
  }

  private static CallFault draw(Site site, Map<CallFault, Integer> odds) {
    int roll = site.random.nextInt(10_000);
    for (Map.Entry<CallFault, Integer> each : odds.entrySet()) {
      roll -= each.getValue();
      if (roll < 0) {
        if (each.getKey() == CallFault.FAILS && site.random.nextInt(5) == 0) {
          site.due.addAll(Collections.nCopies(OUTAGE_CALLS, CallFault.FAILS));
        }
        return each.getKey();
      }
    }
    return CallFault.NONE;
  }
}
