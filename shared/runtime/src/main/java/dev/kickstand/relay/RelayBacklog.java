package dev.kickstand.relay;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines that wait for one target, in order. It does no input or output. For one thread. */
final class RelayBacklog {
  /** A line that is later than this no longer belongs to the conversation. */
  static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

  /** In lively chat, a message with room to spare waits this long after the one before. */
  static final Duration BATCHING_DELAY = Duration.ofSeconds(1);

  /** Only the latest batch can come again, so two batches' worth is plenty. */
  private static final int IDS_KEPT = 2 * FifoQueue.BATCH;

  /** Longer than the queue takes to bring back the batch of a sender that died. */
  private static final Duration KEPT = Duration.ofMinutes(10);

  /** At least 25 seconds' worth, at the fastest pace that a target allows. */
  private static final int FINGERPRINTS_KEPT = 64;

  private final List<LinePart> waiting;
  private final List<String> taken;
  private final List<MessageFingerprint> recent;
  private final RelayOutcomes outcomes = new RelayOutcomes();
  private @Nullable PackedMessage sealed;
  private long untold;
  private Instant postedAt;
  private Instant restUntil;

  /**
   * A backlog as it is stored.
   *
   * @param taken the queue messages that were added last
   * @param recent the messages that were posted last
   * @param sealed the message that is being posted
   * @param untold skipped lines that the chat has not been told of
   */
  record State(
      List<LinePart> waiting,
      List<String> taken,
      List<MessageFingerprint> recent,
      @Nullable PackedMessage sealed,
      long untold,
      Instant postedAt,
      Instant restUntil,
      Instant expiresAt)
      implements Stored {
    static final State EMPTY =
        new State(
            List.of(), List.of(), List.of(), null, 0, Instant.EPOCH, Instant.EPOCH, Instant.EPOCH);

    State {
      recent = requireNonNullElse(recent, List.of());
    }
  }

  RelayBacklog(State state) {
    waiting = new ArrayList<>(state.waiting());
    taken = new ArrayList<>(state.taken());
    recent = new ArrayList<>(state.recent());
    sealed = state.sealed();
    untold = state.untold();
    postedAt = state.postedAt();
    restUntil = state.restUntil();
  }

  State state(Instant now) {
    List<String> latest = taken.subList(Math.max(0, taken.size() - IDS_KEPT), taken.size());
    return new State(
        List.copyOf(waiting),
        List.copyOf(latest),
        recent.stream()
            .skip(Math.max(0, recent.size() - FINGERPRINTS_KEPT))
            .filter(each -> each.isRecent(now))
            .toList(),
        sealed,
        untold,
        postedAt,
        restUntil,
        now.plus(KEPT));
  }

  /** Returns false for a queue message that has been here before. */
  boolean admit(String messageId) {
    return !taken.contains(messageId) && taken.add(messageId);
  }

  void add(List<LinePart> pieces) {
    waiting.addAll(pieces);
  }

  /**
   * Skips the oldest lines: those that are overdue, and those that leave no room for newer ones.
   */
  void trim(Instant now, long mostChars) {
    long chars = waiting.stream().mapToLong(part -> part.text().length()).sum();
    while (!waiting.isEmpty() && (chars > mostChars || waiting.get(0).overdue(now))) {
      LinePart oldest = waiting.remove(0);
      chars -= oldest.text().length();
      skip(oldest, oldest.overdue(now) ? RelayOutcomes.OVERDUE : RelayOutcomes.TOO_BUSY);
    }
  }

  /** The message to post next, unless it has room and should wait for more lines. */
  Optional<PackedMessage> next(Predicate<String> fits, Instant now, boolean moreComing) {
    if (sealed != null || waiting.isEmpty()) {
      return Optional.ofNullable(sealed);
    }
    PackedMessage packed = PackedMessage.pack(waiting, untold, fits);
    boolean full = packed.pieces().size() < waiting.size();
    return full || !(moreComing || now.isBefore(postedAt.plus(BATCHING_DELAY)))
        ? Optional.of(packed)
        : Optional.empty();
  }

  boolean isSealed() {
    return sealed != null;
  }

  /** Before the post, since another bridge may be quicker than the platform's answer. */
  void seal(PackedMessage packed, Instant now) {
    if (sealed == null) {
      recent.add(MessageFingerprint.of(packed.pieces().get(0), now));
      waiting.subList(0, packed.pieces().size()).clear();
      sealed = packed;
    }
  }

  void posted(PackedMessage packed, Instant now) {
    packed.pieces().forEach(outcomes::relayed);
    untold -= packed.told();
    sealed = null;
    postedAt = now;
  }

  void dropped(PackedMessage packed, String reason) {
    packed.pieces().forEach(part -> skip(part, reason));
    sealed = null;
  }

  void restUntil(Instant time) {
    restUntil = time;
  }

  /** How long nothing may be posted. */
  Duration rest(Instant now) {
    return now.isBefore(restUntil) ? Duration.between(now, restUntil) : Duration.ZERO;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && sealed == null;
  }

  /** What has become of lines since this was loaded. */
  RelayOutcomes outcomes() {
    return outcomes;
  }

  private void skip(LinePart part, String reason) {
    outcomes.skipped(part, reason);
    untold += part.last() ? 1 : 0;
  }
}
