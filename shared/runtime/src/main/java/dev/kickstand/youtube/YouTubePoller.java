package dev.kickstand.youtube;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.relay.Route;
import dev.kickstand.relay.Routes;
import dev.kickstand.relay.Source;
import dev.kickstand.work.Report;
import dev.kickstand.work.Turns;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Decides which YouTube sources to read, and when. Without any, it makes one query of an index. */
public record YouTubePoller(
    Routes routes,
    ChatReader reader,
    Watches watches,
    Platforms platforms,
    Turns turns,
    Clock clock,
    Deadline deadline,
    Log log) {
  private static final String JOB = "youtube";
  private static final Duration ROOM_FOR_A_POLL = Duration.ofSeconds(10);

  /** Someone is waiting for the run, so a source that must rest for longer is left out. */
  private static final Duration LONGEST_COURTESY = Duration.ofSeconds(10);

  /** Reads every source once, now, whether or not its target is live. */
  public void pollNow(Report report) {
    Map<Source.YouTube, List<Route>> sources = sources();
    inTurn(
        sources,
        report,
        source -> {
          if (rested(watches.of(source))) {
            step(source, sources, report);
          }
        });
  }

  /** Reads the sources whose targets are live, as often as the quota allows until the deadline. */
  public void pollWhileLive(Report report) {
    Map<Source.YouTube, List<Route>> sources = sources();
    Set<Source.YouTube> wanted = withLiveTargets(sources);
    do {
      inTurn(
          sources,
          report,
          source -> {
            Watch watch = watches.of(source);
            if (!wanted.contains(source)) {
              pause(source, watch);
            } else if (!timing(wanted).due(watch).isAfter(clock.instant())) {
              step(source, sources, report);
            }
          });
      // After a failure nothing may have been stored, and a second round would spend the units
      // again.
    } while (report.summary().problems().isEmpty() && awaitNextPoll(wanted));
  }

  private Map<Source.YouTube, List<Route>> sources() {
    Map<Source.YouTube, List<Route>> sources = routes.outOfYouTube();
    return sources.isEmpty() || watches.settings().isOn() ? sources : Map.of();
  }

  /** The turn is held for one round only, so that a run by hand gets in between two. */
  private void inTurn(
      Map<Source.YouTube, List<Route>> sources, Report report, Consumer<Source.YouTube> work) {
    if (sources.isEmpty()) {
      return;
    }
    List<Source.YouTube> order = new ArrayList<>(sources.keySet());
    // Should time run out, it is not the same source that misses every round.
    Collections.shuffle(order);
    UnaryOperator<String> round =
        cursor -> {
          order.stream()
              .takeWhile(source -> deadline.allows(Transport.TIMEOUT))
              .forEach(source -> report.attempt(source, log, () -> work.accept(source)));
          return cursor;
        };
    if (!turns.take(JOB, round)) {
      report.count("YouTube rounds left to another run");
    }
  }

  private void step(
      Source.YouTube source, Map<Source.YouTube, List<Route>> sources, Report report) {
    if (hasQuota()) {
      reader.step(source, sources.getOrDefault(source, List.of()), report);
    } else {
      report.count("YouTube sources out of quota");
    }
  }

  private void pause(Source.YouTube source, Watch watch) {
    if (!watch.paused().equals(watch)) {
      watches.store(source, watch.paused());
    }
  }

  /** Waits out the least time between polls that YouTube has asked for. */
  private boolean rested(Watch watch) {
    Watch.Reading chat = watch.chat();
    Duration left = chat == null ? Duration.ZERO : until(watch.calledAt().plus(chat.leastWait()));
    return left.compareTo(LONGEST_COURTESY) <= 0 && Backoff.pause(left, deadline);
  }

  /** A schedule fires once a minute at most, so the run stays for the polls in between. */
  private boolean awaitNextPoll(Set<Source.YouTube> wanted) {
    Optional<Instant> next =
        wanted.stream()
            .map(watches::of)
            .filter(watch -> watch.chat() != null)
            .map(watch -> timing(wanted).due(watch))
            .min(Comparator.naturalOrder());
    return next.isPresent()
        && hasQuota()
        && Backoff.pause(until(next.get()), deadline.less(ROOM_FOR_A_POLL));
  }

  private Set<Source.YouTube> withLiveTargets(Map<Source.YouTube, List<Route>> sources) {
    Set<ChannelId> live = new HashSet<>();
    sources.values().stream()
        .flatMap(List::stream)
        .map(route -> route.relay().to())
        .distinct()
        .collect(groupingBy(ChannelId::platform))
        .forEach((platform, targets) -> live.addAll(live(platform, targets)));
    return sources.entrySet().stream()
        .filter(
            each -> each.getValue().stream().anyMatch(route -> live.contains(route.relay().to())))
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  /** In doubt they count as live: a few units cost less than a gap in the conversation. */
  private Collection<ChannelId> live(Platform platform, List<ChannelId> targets) {
    try {
      return platforms.directory(platform).live(targets);
    } catch (ApiException e) {
      log.warn("the platform did not say who is live", e);
      return targets;
    }
  }

  private Timing timing(Set<Source.YouTube> wanted) {
    Quota quota = watches.quota();
    long reading = wanted.stream().filter(source -> watches.of(source).chat() != null).count();
    return new Timing(watches.unitsLeft(quota), quota.expiresAt(), (int) reading);
  }

  private boolean hasQuota() {
    return watches.unitsLeft(watches.quota()) >= YouTubeApi.POLL_UNITS;
  }

  private Duration until(Instant time) {
    Instant now = clock.instant();
    return time.isAfter(now) ? Duration.between(now, time).plusMillis(1) : Duration.ZERO;
  }
}
