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
import dev.kickstand.relay.RelayRoute;
import dev.kickstand.relay.RelayRoutes;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.work.JobLease;
import dev.kickstand.work.JobReport;
import dev.kickstand.youtube.client.YouTubeApi;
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
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Decides which YouTube sources to read, and when. Without any, it makes one query of an index. */
public record YouTubePoller(
    RelayRoutes routes,
    ChatReader reader,
    SourceStateStore states,
    Platforms platforms,
    JobLease jobLease,
    Clock clock,
    Deadline deadline,
    Log log) {
  private static final String JOB = "youtube";
  private static final Duration BETWEEN_RUNS = Duration.ofMinutes(1);

  /** Someone is waiting for the run, so a source that must rest for longer is left out. */
  private static final Duration LONGEST_COURTESY = Duration.ofSeconds(10);

  /** Reads every source once, now, whether or not its target is live. */
  public void pollNow(JobReport report) {
    Map<RelaySource.YouTube, List<RelayRoute>> sources = sources();
    inTurn(
        sources.keySet(),
        jobLease::take,
        report,
        source -> {
          if (rested(states.of(source))) {
            step(source, sources, report);
          }
        });
  }

  /**
   * Reads what is due of the sources whose targets are live. Returns the polls to make before the
   * next run.
   */
  public Optional<PollRequest> pollWhileLive(JobReport report) {
    Instant nextRun = clock.instant().plus(BETWEEN_RUNS);
    Map<RelaySource.YouTube, List<RelayRoute>> sources = sources();
    Set<RelaySource.YouTube> wanted = withLiveTargets(sources);
    inTurn(
        sources.keySet(),
        jobLease::take,
        report,
        source -> {
          if (wanted.contains(source)) {
            stepIfDue(source, sources, wanted, report);
          } else {
            pause(source, states.of(source));
          }
        });
    return nextPoll(wanted, report)
        .filter(nextRun::isAfter)
        .map(due -> new PollRequest(List.copyOf(wanted), due, nextRun));
  }

  /** Reads what is due of these sources, and says when the next poll is. It waits for nobody. */
  Optional<Instant> pollDue(List<RelaySource> live, JobReport report) {
    Map<RelaySource.YouTube, List<RelayRoute>> sources = sources();
    Set<RelaySource.YouTube> wanted =
        sources.keySet().stream().filter(live::contains).collect(toSet());
    inTurn(
        wanted, jobLease::takeIfFree, report, source -> stepIfDue(source, sources, wanted, report));
    return nextPoll(wanted, report);
  }

  private Map<RelaySource.YouTube, List<RelayRoute>> sources() {
    Map<RelaySource.YouTube, List<RelayRoute>> sources = routes.outOfYouTube();
    return sources.isEmpty() || states.settings().isOn() ? sources : Map.of();
  }

  /** The turn is held for one round only, so that a run by hand gets in between two. */
  private void inTurn(
      Set<RelaySource.YouTube> sources,
      BiPredicate<String, UnaryOperator<String>> lease,
      JobReport report,
      Consumer<RelaySource.YouTube> work) {
    if (sources.isEmpty()) {
      return;
    }
    List<RelaySource.YouTube> order = new ArrayList<>(sources);
    // Should time run out, it is not the same source that misses every round.
    Collections.shuffle(order);
    UnaryOperator<String> round =
        cursor -> {
          order.stream()
              .takeWhile(source -> deadline.allows(Transport.TIMEOUT))
              .forEach(source -> report.attempt(source, log, () -> work.accept(source)));
          return cursor;
        };
    if (!lease.test(JOB, round)) {
      report.count("YouTube rounds left to another run");
    }
  }

  private void stepIfDue(
      RelaySource.YouTube source,
      Map<RelaySource.YouTube, List<RelayRoute>> sources,
      Set<RelaySource.YouTube> wanted,
      JobReport report) {
    if (!schedule(wanted).due(states.of(source)).isAfter(clock.instant())) {
      step(source, sources, report);
    }
  }

  private void step(
      RelaySource.YouTube source,
      Map<RelaySource.YouTube, List<RelayRoute>> sources,
      JobReport report) {
    if (hasQuota()) {
      reader.step(source, sources.getOrDefault(source, List.of()), report);
    } else {
      report.count("YouTube sources out of quota");
    }
  }

  private void pause(RelaySource.YouTube source, SourceState state) {
    if (!state.paused().equals(state)) {
      states.store(source, state.paused());
    }
  }

  /** Waits out the least time between polls that YouTube has asked for. */
  private boolean rested(SourceState state) {
    SourceState.Reading chat = state.chat();
    Duration left = chat == null ? Duration.ZERO : until(state.calledAt().plus(chat.leastWait()));
    return left.compareTo(LONGEST_COURTESY) <= 0 && Backoff.pause(left, deadline);
  }

  /**
   * None after a failure: nothing may have been stored, and a second round would spend the units
   * again.
   */
  private Optional<Instant> nextPoll(Set<RelaySource.YouTube> wanted, JobReport report) {
    return wanted.stream()
        .map(states::of)
        .filter(state -> state.chat() != null)
        .map(state -> schedule(wanted).due(state))
        .min(Comparator.naturalOrder())
        .filter(due -> report.summary().problems().isEmpty() && hasQuota());
  }

  private Set<RelaySource.YouTube> withLiveTargets(
      Map<RelaySource.YouTube, List<RelayRoute>> sources) {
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

  private PollSchedule schedule(Set<RelaySource.YouTube> wanted) {
    Quota quota = states.quota();
    long reading = wanted.stream().filter(source -> states.of(source).chat() != null).count();
    return new PollSchedule(states.unitsLeft(quota), quota.expiresAt(), (int) reading);
  }

  private boolean hasQuota() {
    return states.unitsLeft(states.quota()) >= YouTubeApi.POLL_UNITS;
  }

  private Duration until(Instant time) {
    Instant now = clock.instant();
    return time.isAfter(now) ? Duration.between(now, time).plusMillis(1) : Duration.ZERO;
  }
}
