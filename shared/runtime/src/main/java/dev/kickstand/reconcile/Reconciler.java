package dev.kickstand.reconcile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.SubscriptionApi.Subscription;
import dev.kickstand.work.JobLease;
import dev.kickstand.work.JobReport;
import dev.kickstand.work.Workers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** The scheduled pass over every channel. Subscriptions of unknown channels are left alone. */
public record Reconciler(
    Platforms platforms,
    Channels channels,
    WatchList watchList,
    SubscriptionRepairer repairer,
    JobLease jobLease,
    Workers workers,
    Deadline deadline,
    Metrics metrics,
    Log log) {
  private static final Duration MIN_TIME_PER_CHANNEL = Duration.ofSeconds(30);

  /** The platforms run side by side, so that a slow one cannot use up the other's time. */
  public JobReport run() {
    JobReport report = new JobReport();
    workers.each(
        platforms.known().iterator(),
        platform ->
            report.attempt(
                platform.key(),
                log,
                () -> {
                  if (platforms.isOn(platform)
                      && !jobLease.take(
                          "reconcile#" + platform.key(),
                          cursor -> reconcilePlatform(platform, cursor, report))) {
                    report.count("left to a run in progress");
                  }
                }));
    return report;
  }

  /** Goes once round, starting after the cursor. Returns the last channel that it began. */
  private String reconcilePlatform(Platform platform, String cursor, JobReport report) {
    platforms
        .signingKey(platform)
        .flatMap(SigningKeyApi::fetch)
        .ifPresent(
            why -> {
              metrics.count(Metric.SIGNING_KEY_PROBLEMS);
              report.problem(platform.title() + "'s signing key cannot be fetched: " + why);
            });
    NavigableMap<String, ChannelRecord> records = new TreeMap<>();
    channels.on(platform).forEach(channel -> records.put(channel.id().userId(), channel));
    report.attempt("WATCHED_CHANNELS", log, () -> watchList.apply(platform, records, report));
    SubscriptionApi api = platforms.subscriptions(platform);
    Map<ChannelId, List<Subscription>> listed =
        api.list().stream().collect(groupingBy(Subscription::channel));
    report.attempt(platform.key(), log, api::fixOwn);
    AtomicReference<String> reached = new AtomicReference<>(cursor);
    workers.each(
        Stream.concat(
                records.tailMap(cursor, false).values().stream(),
                records.headMap(cursor, true).values().stream())
            .takeWhile(channel -> deadline.allows(MIN_TIME_PER_CHANNEL))
            .peek(channel -> reached.set(channel.id().userId()))
            .iterator(),
        channel ->
            report.attempt(
                channel.id(),
                log,
                () -> {
                  repairer.check(channel, listed.getOrDefault(channel.id(), List.of()), report);
                  channels.slugs().assignIfFree(channel);
                }));
    return requireNonNull(reached.get());
  }
}
