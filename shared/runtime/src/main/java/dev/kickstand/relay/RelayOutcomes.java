package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import java.util.HashMap;
import java.util.Map;

/** Gathers what became of a batch's lines, so that counting costs a write or two for each relay. */
final class RelayOutcomes {
  static final String OVERDUE =
      "it could not be posted within " + RelayBacklog.LONGEST_WAIT.toSeconds() + " seconds";
  static final String TOO_BUSY = "chat was busier than the target's limits allow";

  static final String REPEATED = "another bridge repeated a message that was relayed already";

  private final Map<RelaySource, Long> relayed = new HashMap<>();
  private final Map<RelaySource, Long> skipped = new HashMap<>();
  private final Map<RelaySource, String> reasons = new HashMap<>();

  void relayed(LinePart part) {
    if (part.last()) {
      relayed.merge(part.from(), 1L, Long::sum);
    }
  }

  void skipped(LinePart part, String reason) {
    skipped(part.from(), part.last() ? 1 : 0, reason);
  }

  void skipped(RelaySource from, long lines, String reason) {
    skipped.merge(from, lines, Long::sum);
    reasons.put(from, reason);
  }

  void addTo(RelayCounts counts, ChannelId target) {
    relayed.forEach((from, lines) -> counts.relayed(from, target, lines));
    reasons.forEach(
        (from, reason) -> counts.skipped(from, target, skipped.getOrDefault(from, 0L), reason));
  }
}
