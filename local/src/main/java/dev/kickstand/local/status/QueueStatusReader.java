package dev.kickstand.local.status;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.api.Deadline;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.ingest.UnverifiedDeliveries;
import dev.kickstand.parking.Parking;
import dev.kickstand.queue.FifoQueue;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Counts what waits in a stack.
 *
 * @param effects absent in a stack that was deployed without that queue
 */
public record QueueStatusReader(
    FifoQueue events,
    FifoQueue outbox,
    Optional<EffectQueue> effects,
    FifoQueue unsent,
    Parking parking,
    EventQueue eventQueue,
    UnverifiedDeliveries unverified,
    IgnoredEvents ignored) {
  private static final Duration COLLECT_TIMEOUT = Duration.ofSeconds(10);

  public QueueStatus read(List<PlatformStatus> platforms) {
    parking.collect(Deadline.after(COLLECT_TIMEOUT));
    Stream<Parking.Listed> byChannel =
        platforms.stream()
            .flatMap(each -> each.channels().stream())
            .flatMap(each -> each.parked().stream());
    Map<String, String> reasonOfEvent = new HashMap<>();
    // The list of all lags a moment behind each channel's own.
    Stream.concat(byChannel, parking.all())
        .forEach(each -> reasonOfEvent.put(each.eventId(), each.reason()));
    return new QueueStatus(
        events.size(),
        outbox.size(),
        effects.map(EffectQueue::size).orElse(0L),
        unsent.size(),
        reasonOfEvent.size(),
        reasonOfEvent.values().stream()
            .collect(groupingBy(reason -> reason, TreeMap::new, counting())),
        eventQueue.spilled(),
        eventQueue.whySpilled(),
        unverified.held(),
        ignored.counts());
  }
}
