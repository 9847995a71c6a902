package dev.kickstand.ingest;

import dev.kickstand.api.Deadline;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** Stores events: in the queue, or in a table while the queue fails. */
public final class Inbox {
  private static final String SPILL = "spill";

  private final FifoQueue events;
  private final Table spill;
  private final Clock clock;
  private final Log log;
  private final Metrics metrics;

  private record Spilled(Envelope envelope, @Nullable String reason) implements Stored {}

  public Inbox(FifoQueue events, Table spill, Clock clock, Log log, Metrics metrics) {
    this.events = events;
    this.spill = spill;
    this.clock = clock;
    this.log = log;
    this.metrics = metrics;
  }

  /**
   * Returns once the event is safe.
   *
   * @throws SdkException if neither the queue nor the table took it
   */
  public void store(Envelope envelope) {
    try {
      enqueue(envelope);
    } catch (SdkException queueFailure) {
      String name = String.format(Locale.ROOT, "%015d#%s", clock.millis(), envelope.messageId());
      spill.put(new Key(SPILL, name), new Spilled(envelope, Log.describe(queueFailure)));
      log.with("eventId", envelope.notice().eventId())
          .warn("the queue failed; spilled", queueFailure);
      metrics.count(Metric.EVENTS_SPILLED);
    }
  }

  public void enqueue(Envelope envelope) {
    events.send(envelope.group(), envelope.messageId(), envelope.json());
  }

  /** Moves spilled events to the queue, oldest first, and returns how many. */
  public long drain(Deadline deadline) {
    long moved = 0;
    Iterator<Row<Spilled>> rows = spill.under(new Key(SPILL, ""), Spilled.class).iterator();
    for (; deadline.allows(Duration.ZERO) && rows.hasNext(); moved++) {
      Row<Spilled> row = rows.next();
      enqueue(row.value().envelope());
      spill.delete(row.key());
    }
    return moved;
  }

  public long spilled() {
    return spill.keysUnder(new Key(SPILL, "")).count();
  }

  /** Why the queue did not take the latest of the spilled events. */
  public Optional<String> whySpilled() {
    return spill
        .underBackwards(new Key(SPILL, ""), Spilled.class)
        .findFirst()
        .map(row -> row.value().reason());
  }
}
