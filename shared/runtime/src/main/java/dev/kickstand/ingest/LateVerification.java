package dev.kickstand.ingest;

import dev.kickstand.Platform;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Page;
import dev.kickstand.ingest.UnverifiedDeliveries.Kind;
import dev.kickstand.ingest.UnverifiedDeliveries.Unverified;
import dev.kickstand.log.Log;
import dev.kickstand.log.Metric;
import dev.kickstand.log.Metrics;
import dev.kickstand.platform.Platforms;
import dev.kickstand.platform.SigningKeyApi;
import dev.kickstand.platform.VerificationResult;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.store.Row;
import dev.kickstand.work.JobReport;
import dev.kickstand.work.Workers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Judges the {@link UnverifiedDeliveries} by a key that it has just fetched, and queues the genuine
 * ones.
 */
public record LateVerification(
    UnverifiedDeliveries deliveries,
    Platforms platforms,
    EventQueue eventQueue,
    Workers workers,
    Clock clock,
    Metrics metrics) {
  /**
   * An instance asks for the key every 30 seconds, and Kick may sign with one before it serves it.
   */
  private static final Duration REFUSED_KEPT = Duration.ofMinutes(1);

  /** With none waiting, it makes two reads and asks no platform. */
  public void run(Deadline deadline, JobReport report) {
    Map<String, String> totals = deliveries.totals();

    List<Row<Unverified>> rows =
        deliveries
            .all(
                (key, why) ->
                    report.problem("an unverified delivery cannot be read: " + Log.describe(why)))
            .toList();
    Instant fetchedAt = clock.instant();
    rows.stream()
        .map(row -> row.value().platform())
        .distinct()
        .forEach(platform -> keyOf(platform).fetch());

    List<Unverified> left = new ArrayList<>();
    for (List<Row<Unverified>> batch : Page.batches(rows, FifoQueue.BATCH)) {
      left.addAll(
          deadline.allows(Duration.ZERO)
              ? verifyBatch(batch, fetchedAt, report)
              : batch.stream().map(Row::value).toList());
    }
    deliveries.recount(totals, left);
    long held = left.stream().filter(each -> each.kind() == Kind.HELD).count();
    if (held > 0) {
      metrics.count(Metric.SIGNING_KEY_PROBLEMS);
      report.problem("deliveries held for the signing key: " + held);
    }
  }

  /** Returns those that stay. None is deleted before the genuine ones are queued. */
  private List<Unverified> verifyBatch(
      List<Row<Unverified>> batch, Instant fetchedAt, JobReport report) {
    List<Envelope> genuine = new ArrayList<>();
    List<Unverified> stillUnverified = new ArrayList<>();
    List<Runnable> writes = new ArrayList<>();
    for (Row<Unverified> row : batch) {
      Unverified each = row.value();
      VerificationResult result =
          keyOf(each.platform()).verifyStored(each.delivery(), each.arrivedAt());
      boolean undecided =
          result instanceof VerificationResult.UnknownKey unknown && !unknown.keyChecked();
      Duration age = Duration.between(each.arrivedAt(), fetchedAt);
      if (result instanceof VerificationResult.Genuine signed) {
        genuine.add(Envelope.of(signed.event(), signed.keyId()));
      } else if (age.compareTo(undecided ? UnverifiedDeliveries.LONGEST_WAIT : REFUSED_KEPT) < 0) {
        Unverified kept = undecided ? each : each.refused();
        stillUnverified.add(kept);
        if (kept.kind() != each.kind()) {
          writes.add(() -> deliveries.table().put(row.key(), kept));
        }
        continue;
      } else if (undecided && each.kind() == Kind.HELD) {
        report.problem(
            "a delivery was given up, since the signing key could not be fetched for a day");
        metrics.count(Metric.STORES_FAILED);
      } else {
        report.count("forged deliveries discarded");
      }
      writes.add(() -> deliveries.table().delete(row.key()));
    }
    eventQueue.enqueueAll(genuine);
    report.count("deliveries verified late", genuine.size());
    workers.all(writes);
    return stillUnverified;
  }

  private SigningKeyApi keyOf(Platform platform) {
    return platforms.signingKey(platform).orElseThrow();
  }
}
