package dev.kickstand.local.status;

import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.ingest.IgnoredEvents;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  /** Each as "3 events: the reason", the commonest first. */
  List<String> parkedReasons() {
    return parkedByReason.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(each -> TextFormat.count(each.getValue(), "event") + ": " + each.getKey())
        .toList();
  }
}
