package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.ingest.Inbox;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.Notice;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Events that could not be handled. They wait in the dead-letter queue until they are replayed. */
public final class Parking {
  /** As long as the queue keeps a message. */
  public static final Duration KEPT = Duration.ofDays(14);

  private static final String PREFIX = "parked#";
  private static final Duration WAIT = Duration.ofSeconds(1);
  private static final Duration BORROW = Duration.ofMinutes(2);

  private final FifoQueue parked;
  private final Inbox inbox;
  private final Table index;
  private final Clock clock;
  private final Metrics metrics;

  /** A parked event as its channel lists it, since a queue cannot be searched. */
  public record Listed(String eventId, String type, String reason, Instant parkedAt)
      implements Stored {
    @Override
    public Instant expiresAt() {
      return parkedAt.plus(KEPT);
    }
  }

  public Parking(FifoQueue parked, Inbox inbox, Table index, Clock clock, Metrics metrics) {
    this.parked = parked;
    this.inbox = inbox;
    this.index = index;
    this.clock = clock;
    this.metrics = metrics;
  }

  /** Each event is a group of its own, so that any of them can be reached. */
  void park(Envelope envelope, String reason, Log log) {
    Notice notice = envelope.notice();
    parked.send(notice.eventId(), envelope.messageId(), envelope.parked(reason).json());
    if (notice.channel() != null) {
      index.put(
          key(notice.channel(), notice.eventId()),
          new Listed(notice.eventId(), notice.topic().type(), reason, clock.instant()));
    }
    count(reason, log);
  }

  /** Keeps a message unchanged, so that a release which can read it may replay it. */
  void parkUnreadable(Received message, String reason, Log log) {
    parked.send(message.id(), message.id(), message.body());
    count(reason, log);
  }

  public long size() {
    return parked.size();
  }

  public Stream<Listed> in(ChannelId channel) {
    return index.under(Key.of(channel, PREFIX), Listed.class).map(Row::value);
  }

  /** Queues the chosen events again, and returns how many. */
  public int replay(Predicate<Envelope> chosen, Deadline deadline, IntConsumer progress) {
    AtomicInteger count = new AtomicInteger();
    sift(
        deadline,
        envelope -> {
          if (!chosen.test(envelope)) {
            return false;
          }
          Notice notice = envelope.notice();
          // Before it is queued, or this could remove the entry of an event that was parked again.
          if (notice.channel() != null) {
            index.delete(key(notice.channel(), notice.eventId()));
          }
          inbox.enqueue(envelope.replayed());
          progress.accept(count.incrementAndGet());
          return true;
        });
    return count.get();
  }

  /** Deletes a channel's parked events, which hold what its viewers wrote. */
  public void discard(ChannelId channel, Deadline deadline) {
    sift(deadline, envelope -> channel.equals(envelope.notice().channel()));
  }

  /**
   * Offers each event once, and deletes those that the visitor takes. The others stay borrowed
   * until the end, which is what lets the queue show the ones behind them.
   */
  public void sift(Deadline deadline, Predicate<Envelope> takes) {
    Set<String> seen = new HashSet<>();
    List<Received> kept = new ArrayList<>();
    try {
      while (deadline.allows(WAIT.multipliedBy(3))) {
        List<Received> batch = parked.receive(FifoQueue.BATCH, WAIT, BORROW);
        if (batch.isEmpty()) {
          return;
        }
        kept.addAll(batch);
        for (Received message : batch) {
          if (read(message)
              .filter(envelope -> seen.add(envelope.notice().eventId()))
              .filter(takes)
              .isPresent()) {
            parked.delete(List.of(message));
            kept.remove(message);
          }
        }
      }
    } finally {
      for (int from = 0; from < kept.size(); from += FifoQueue.BATCH) {
        parked.giveBack(
            kept.subList(from, Math.min(kept.size(), from + FifoQueue.BATCH)), Duration.ZERO);
      }
    }
  }

  private static Optional<Envelope> read(Received message) {
    try {
      return Optional.of(Envelope.parse(message.body()));
    } catch (MalformedJsonException e) {
      return Optional.empty();
    }
  }

  private void count(String reason, Log log) {
    metrics.count(Metric.EVENTS_PARKED);
    log.with("reason", reason).warn("parked");
  }

  private static Key key(ChannelId channel, String eventId) {
    return Key.of(channel, PREFIX + eventId);
  }
}
