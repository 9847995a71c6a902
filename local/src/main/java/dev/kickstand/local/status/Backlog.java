package dev.kickstand.local.status;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.kickstand.api.Deadline;
import dev.kickstand.local.Wording;
import dev.kickstand.local.targets.Target;
import dev.kickstand.process.Parking;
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

/**
 * What waits in a stack. The queues' sizes are approximate.
 *
 * @param unsent chat lines on which the sender itself kept failing
 * @param parkedByReason may cover fewer than are parked
 */
public record Backlog(
    long events,
    long lines,
    long unsent,
    long parked,
    Map<String, Long> parkedByReason,
    long spilled,
    Optional<String> whySpilled) {
  private static final Duration LONGEST_LOOK = Duration.ofSeconds(10);
  private static final String MOVED_BY_SQS =
      "the processor stopped on it again and again; its log has the cause";

  static Backlog read(Services services, List<Parking.Listed> listed) {
    dev.kickstand.stack.Stack stack = services.stack();
    long parked = services.parking().size();
    Map<String, String> reasonOfEvent = new HashMap<>();
    listed.forEach(each -> reasonOfEvent.put(each.eventId(), each.reason()));
    if (parked > listed.size()) {
      // No channel lists an event that names none, or one that SQS itself gave up on.
      services
          .parking()
          .sift(
              Deadline.after(LONGEST_LOOK),
              envelope -> {
                reasonOfEvent.putIfAbsent(
                    envelope.notice().eventId(),
                    requireNonNullElse(envelope.parkedBecause(), MOVED_BY_SQS));
                return false;
              });
    }
    return new Backlog(
        stack.queue(Resource.EVENTS_QUEUE).size(),
        stack.queue(Resource.OUTBOX_QUEUE).size(),
        new FifoQueue(stack.aws()::sqs, () -> stack.environment().require(Target.UNSENT_QUEUE))
            .size(),
        Math.max(parked, reasonOfEvent.size()),
        reasonOfEvent.values().stream()
            .collect(groupingBy(reason -> reason, TreeMap::new, counting())),
        services.inbox().spilled(),
        services.inbox().whySpilled());
  }

  /** Each as "3 events: the reason", the commonest first. */
  List<String> parkedReasons() {
    return parkedByReason.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(each -> Wording.count(each.getValue(), "event") + ": " + each.getKey())
        .toList();
  }
}
