package dev.kickstand.ingest;

import static java.util.Objects.requireNonNull;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import dev.kickstand.work.JobReport;
import java.time.Clock;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sqs.model.SqsException;

/** Stores events: in the queue, or in a table while the queue fails. */
public record EventQueue(FifoQueue events, Table spill, Clock clock, Log log, Metrics metrics) {
  private static final String SPILL = "spill";
  private static final Set<String> REFUSALS_OF_ONE_MESSAGE =
      Set.of("InvalidMessageContents", "InvalidParameterValue");

  private record Spilled(Envelope envelope, @Nullable String reason) implements Stored {
    Spilled {
      requireNonNull(envelope, "it holds no event");
      requireNonNull(envelope.notice(), "it holds no event");
    }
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
      String name = Key.sortable(clock.instant()) + "#" + envelope.messageId();
      spill.put(new Key(SPILL, name), new Spilled(envelope, Log.describe(queueFailure)));
      log.with("eventId", envelope.notice().eventId())
          .warn("the queue failed; spilled", queueFailure);
      metrics.count(Metric.EVENTS_SPILLED);
    }
  }

  public void enqueue(Envelope envelope) {
    events.send(envelope.group(), envelope.messageId(), envelope.json());
  }

  /** Has the processor fix a channel's subscriptions, ahead of the reconciler's next run. */
  public void resubscribe(ChannelId channel) {
    try {
      enqueue(Envelope.resubscription(channel, clock.instant()));
    } catch (SdkException e) {
      log.with("channel", channel).warn("the subscriptions must wait for the reconciler", e);
    }
  }

  void enqueueAll(List<Envelope> envelopes) {
    events.sendAll(
        envelopes.stream()
            .map(each -> new FifoQueue.Outgoing(each.group(), each.messageId(), each.json()))
            .toList());
  }

  /**
   * Moves spilled events to the queue, oldest first. One that cannot be moved stays, and is
   * reported.
   */
  public void drain(Deadline deadline, JobReport report) {
    BiConsumer<Key, RuntimeException> onUnreadable =
        (key, why) ->
            report.problem(
                "the spilled event " + key.name() + " cannot be queued: " + Log.describe(why));
    Iterator<Row<Spilled>> rows =
        spill.readableUnder(new Key(SPILL, ""), Spilled.class, onUnreadable).iterator();
    while (deadline.allows(Duration.ZERO) && rows.hasNext()) {
      Row<Spilled> row = rows.next();
      try {
        enqueue(row.value().envelope());
      } catch (SqsException e) {
        // Any other failure is the queue's, and going on would spoil the order.
        if (!REFUSALS_OF_ONE_MESSAGE.contains(String.valueOf(e.awsErrorDetails().errorCode()))) {
          throw e;
        }
        onUnreadable.accept(row.key(), e);
        continue;
      }
      spill.delete(row.key());
      report.count("spilled events queued");
    }
  }

  public long spilled() {
    return spill.keysUnder(new Key(SPILL, "")).count();
  }

  /** Why the queue did not take the latest of the spilled events. */
  public Optional<String> whySpilled() {
    try {
      return spill
          .underBackwards(new Key(SPILL, ""), Spilled.class)
          .findFirst()
          .map(row -> row.value().reason());
    } catch (MalformedJsonException e) {
      return Optional.of("the latest cannot be read: " + e.getMessage());
    }
  }
}
