package dev.kickstand.parking;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.ingest.Envelope;
import dev.kickstand.ingest.EventQueue;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.VerifiedEvent;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Events and effects that could not be handled. They wait in their channel's partition, so that
 * replaying one channel touches no other. What SQS itself gives up on is collected from the
 * dead-letter queue.
 */
public record Parking(
    FifoQueue deadLetters,
    EventQueue eventQueue,
    Table table,
    Clock clock,
    Metrics metrics,
    Log log) {
  public static final Duration RETENTION = Duration.ofDays(14);

  /** The list of all, and the partition of those that name no channel. */
  private static final String PARKED = "parked";

  private static final String ENTRY = "parked#";
  private static final String MESSAGE = "parked-message#";
  private static final String MOVED_BY_SQS =
      "a function stopped on it again and again; its log has the cause";
  private static final Duration WAIT = Duration.ofSeconds(1);
  private static final Duration VISIBILITY_TIMEOUT = Duration.ofMinutes(1);

  /** A parked event, without its body. */
  public record Listed(String eventId, String type, String reason, Instant parkedAt)
      implements Stored {
    @Override
    public Instant expiresAt() {
      return parkedAt.plus(RETENTION);
    }

    @Override
    public Optional<Listing> listing() {
      return Optional.of(new Listing(PARKED, Key.sortable(parkedAt) + "#" + eventId));
    }
  }

  private record Message(String body, Instant expiresAt) implements Stored {}

  public void park(Envelope envelope, String reason, Log eventLog) {
    store(envelope, reason);
    count(reason, eventLog);
  }

  /** Keeps a message unchanged, so that a release which can read it may replay it. */
  public void parkUnreadable(Received message, RuntimeException why) {
    store(
        PARKED,
        new Listed(message.id(), "unreadable", Log.describe(why), clock.instant()),
        message.body());
    count(Log.describe(why), log);
  }

  /** Moves what is in the dead-letter queue to the table, and returns how many. */
  public int collect(Deadline deadline) {
    int moved = 0;
    while (deadline.allows(WAIT.multipliedBy(3)) && deadLetters.size() > 0) {
      List<Received> batch = deadLetters.receive(FifoQueue.BATCH, WAIT, VISIBILITY_TIMEOUT);
      if (batch.isEmpty()) {
        break;
      }
      batch.forEach(this::collect);
      deadLetters.delete(batch);
      moved += batch.size();
    }
    return moved;
  }

  /** Every channel's, and those that name none. */
  public Stream<Listed> all() {
    return table.listed(PARKED, Listed.class).map(Row::value);
  }

  public Stream<Listed> in(ChannelId channel) {
    return entries(channel).stream().map(Row::value);
  }

  /** Queues every event again, and returns how many. */
  public int replayAll(Deadline deadline, Runnable progress) {
    collect(deadline);
    return replay(table.listed(PARKED, Listed.class).toList(), deadline, progress);
  }

  /** Queues a channel's chosen events again, and returns how many. */
  public int replay(
      ChannelId channel, Predicate<Listed> chosen, Deadline deadline, Runnable progress) {
    Supplier<List<Row<Listed>>> wanted =
        () -> entries(channel).stream().filter(entry -> chosen.test(entry.value())).toList();
    // Format 1 also knows an entry whose message is in the dead-letter queue.
    Set<Key> messages = table.keysUnder(Key.of(channel, MESSAGE)).collect(toSet());
    if (!wanted.get().stream().map(Parking::messageKey).allMatch(messages::contains)) {
      collect(deadline);
    }
    return replay(wanted.get(), deadline, progress);
  }

  /** Deletes a channel's parked events, which hold what its viewers wrote. */
  public void discard(ChannelId channel, Deadline deadline) {
    collect(deadline);
    table.keysUnder(Key.of(channel, PARKED)).forEach(table::delete);
  }

  private int replay(List<Row<Listed>> entries, Deadline deadline, Runnable progress) {
    int count = 0;
    for (Row<Listed> entry : entries) {
      if (deadline.allows(Duration.ZERO) && replay(entry)) {
        count++;
        progress.run();
      }
    }
    return count;
  }

  /** An event that is parked again meanwhile has new rows, which stay. */
  private boolean replay(Row<Listed> entry) {
    Optional<Row<Message>> message = table.get(messageKey(entry), Message.class);
    if (message.isEmpty()) {
      return false;
    }
    try {
      eventQueue.enqueue(Envelope.parse(message.get().value().body()).replayed());
    } catch (MalformedJsonException stillUnreadable) {
      return false;
    }
    table.deleteUnchanged(entry);
    table.deleteUnchanged(message.get());
    return true;
  }

  private void collect(Received message) {
    try {
      Envelope envelope = Envelope.parse(message.body());
      String reason = envelope.parkedBecause();
      if (reason == null) {
        park(envelope, MOVED_BY_SQS, log.with("eventId", envelope.notice().eventId()));
      } else {
        store(envelope, reason);
      }
    } catch (MalformedJsonException e) {
      parkUnreadable(message, e);
    }
  }

  private void store(Envelope envelope, String reason) {
    VerifiedEvent verified = envelope.notice();
    store(
        Objects.toString(verified.channel(), PARKED),
        new Listed(verified.eventId(), verified.topic().type(), reason, clock.instant()),
        envelope.parked(reason).json());
  }

  /** The message is whole before anything lists it. */
  private void store(String partition, Listed entry, String body) {
    table.put(new Key(partition, MESSAGE + entry.eventId()), new Message(body, entry.expiresAt()));
    table.put(new Key(partition, ENTRY + entry.eventId()), entry);
  }

  /** Oldest first, which is the order to replay them in. */
  private List<Row<Listed>> entries(ChannelId channel) {
    return table
        .under(Key.of(channel, ENTRY), Listed.class)
        .sorted(Comparator.comparing(row -> row.value().parkedAt()))
        .toList();
  }

  private void count(String reason, Log eventLog) {
    metrics.count(Metric.EVENTS_PARKED);
    eventLog.with("reason", reason).warn("parked");
  }

  private static Key messageKey(Row<Listed> entry) {
    return new Key(entry.key().partition(), MESSAGE + entry.value().eventId());
  }
}
