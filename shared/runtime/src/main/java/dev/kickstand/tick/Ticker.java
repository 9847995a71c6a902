package dev.kickstand.tick;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.ChannelStatistics;
import dev.kickstand.channel.Channels;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.event.Tick;
import dev.kickstand.handler.App;
import dev.kickstand.hook.HookStore;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.ingest.LateVerification;
import dev.kickstand.log.Log;
import dev.kickstand.parking.Parking;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.store.Row;
import dev.kickstand.work.JobReport;
import dev.kickstand.work.Workers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Queues a tick for each live channel. It asks the platform, because start and end events get lost.
 */
public record Ticker(
    Platforms platforms,
    Channels channels,
    TickRequests requests,
    ChannelStatistics statistics,
    EventQueue eventQueue,
    LateVerification verification,
    LastKnownStream lastKnown,
    EffectQueue effects,
    HookStore hooks,
    Parking parking,
    Workers workers,
    Clock clock,
    Deadline deadline,
    Log log) {
  private static final int CHANNELS_PER_POLL = 100;
  private static final int MINUTES_BETWEEN_TURNS = 4;
  private static final Duration MIN_TIME_PER_PAGE = Duration.ofSeconds(10);

  /** Anyone can leave deliveries to verify, and that must not cost the channels their ticks. */
  private static final Duration TIME_TO_VERIFY = Duration.ofSeconds(20);

  public JobReport run(App app) {
    JobReport report = new JobReport();
    Deadline maintenanceDeadline = deadline.less(MIN_TIME_PER_PAGE);
    report.attempt("spilled events", log, () -> eventQueue.drain(maintenanceDeadline, report));
    report.attempt("postponed effects", log, () -> effects.release(maintenanceDeadline, report));
    report.attempt("hooks", log, () -> report.count("hooks woken", hooks.wakeDue()));
    report.attempt(
        "dead letters",
        log,
        () -> report.count("dead letters parked", parking.collect(maintenanceDeadline)));
    report.attempt(
        "unverified deliveries",
        log,
        () -> verification.run(maintenanceDeadline.within(Deadline.after(TIME_TO_VERIFY)), report));
    if (app.registrations().stream().anyMatch(handler -> handler.type() == Tick.class)) {
      Map<ChannelId, Row<TickRequests.Request>> asked = requests.all();
      List<List<ChannelId>> pages = new ArrayList<>();
      platforms
          .known()
          .forEach(
              platform -> report.attempt(platform.key(), log, () -> pages.addAll(pages(platform))));
      // Should time run out, it is not the same channels that miss every tick.
      Collections.shuffle(pages);
      workers.each(
          pages.stream().takeWhile(page -> deadline.allows(MIN_TIME_PER_PAGE)).iterator(),
          page ->
              report.attempt(page.get(0).platform().key(), log, () -> tick(page, asked, report)));
    }
    if (app.keepsRecentChat()) {
      platforms
          .known()
          .forEach(platform -> report.attempt("statistics", log, () -> addUpStatistics(platform)));
    }
    return report;
  }

  /**
   * Chat goes on in channels that get no tick. Each has its turn well before its recent chat
   * expires.
   */
  private void addUpStatistics(Platform platform) {
    long minute = Duration.between(Instant.EPOCH, clock.instant()).toMinutes();
    workers.each(
        channels
            .on(platform)
            .filter(ChannelRecord::ours)
            .map(ChannelRecord::id)
            .filter(
                id -> Math.floorMod(id.userId().hashCode() + minute, MINUTES_BETWEEN_TURNS) == 0)
            .takeWhile(id -> deadline.allows(MIN_TIME_PER_PAGE))
            .iterator(),
        statistics::addUp);
  }

  private List<List<ChannelId>> pages(Platform platform) {
    List<ChannelId> ids =
        channels.on(platform).filter(ChannelRecord::connected).map(ChannelRecord::id).toList();
    if (ids.isEmpty() || !platforms.isOn(platform)) {
      return List.of();
    }
    return IntStream.iterate(0, from -> from < ids.size(), from -> from + CHANNELS_PER_POLL)
        .mapToObj(from -> ids.subList(from, Math.min(ids.size(), from + CHANNELS_PER_POLL)))
        .toList();
  }

  private void tick(
      List<ChannelId> page, Map<ChannelId, Row<TickRequests.Request>> asked, JobReport report) {
    Map<ChannelId, StreamApi.Details> streams = streams(page);
    Set<ChannelId> live = streams.keySet();
    for (ChannelId channel : page) {
      Row<TickRequests.Request> request = asked.get(channel);
      if (request != null || live.contains(channel)) {
        Envelope.TickData pulse =
            new Envelope.TickData(live.contains(channel), statistics.addUp(channel));
        eventQueue.enqueue(Envelope.tick(channel, clock.instant(), pulse));
        report.count("ticked");
      }
      if (request != null) {
        requests.markServed(request);
      }
    }
    streams.forEach(lastKnown::note);
  }

  /** A minute without timers harms nobody, and the ticks that were asked for still go out. */
  private Map<ChannelId, StreamApi.Details> streams(List<ChannelId> page) {
    try {
      return platforms.directory(page.get(0).platform()).streams(page);
    } catch (ApiException e) {
      log.warn("the platform did not say who is live", e);
      return Map.of();
    }
  }
}
