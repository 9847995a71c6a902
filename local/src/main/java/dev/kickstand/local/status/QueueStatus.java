package dev.kickstand.local.status;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.api.Deadline;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.local.ConsoleText;
import dev.kickstand.local.targets.Target;
import dev.kickstand.parking.Parking;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Services;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What waits in a stack. The queues' sizes are approximate.
 *
 * @param held deliveries that wait for a signing key
 * @param unsent chat lines on which the sender itself kept failing
 * @param effects messages of deletes, timeouts and bans, each of which can hold several
 */
public record QueueStatus(
    long events,
    long lines,
    long effects,
    long unsent,
    long parked,
    Map<String, Long> parkedByReason,
    long spilled,
    Optional<String> whySpilled,
    long held,
    Map<IgnoredEvents.Reason, Long> ignored) {
  private static final Duration LONGEST_LOOK = Duration.ofSeconds(10);

  static QueueStatus read(Services services, List<Parking.Listed> listed) {
    dev.kickstand.stack.Stack stack = services.stack();
    services.parking().collect(Deadline.after(LONGEST_LOOK));
    Map<String, String> reasonOfEvent = new HashMap<>();
    // The list of all lags a moment behind each channel's own.
    Stream.concat(listed.stream(), services.parking().all())
        .forEach(each -> reasonOfEvent.put(each.eventId(), each.reason()));
    return new QueueStatus(
        stack.queue(Resource.EVENTS_QUEUE).size(),
        stack.queue(Resource.OUTBOX_QUEUE).size(),
        stack.environment().find(Resource.EFFECTS_QUEUE.name()).isPresent()
            ? services.effectQueue().size()
            : 0,
        new FifoQueue(stack.aws()::sqs, () -> stack.environment().require(Target.UNSENT_QUEUE))
            .size(),
        reasonOfEvent.size(),
        reasonOfEvent.values().stream()
            .collect(groupingBy(reason -> reason, TreeMap::new, counting())),
        services.inbox().spilled(),
        services.inbox().whySpilled(),
        services.unverifiedDeliveries().held(),
        services.ignoredEvents().counts());
  }

  /** Each as "3 events: the reason", the commonest first. */
  List<String> parkedReasons() {
    return parkedByReason.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(each -> ConsoleText.count(each.getValue(), "event") + ": " + each.getKey())
        .toList();
  }
}
