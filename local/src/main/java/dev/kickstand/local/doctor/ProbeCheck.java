package dev.kickstand.local.doctor;

import dev.kickstand.api.Deadline;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.http.Backoff;
import dev.kickstand.ingest.IgnoredEvents;
import dev.kickstand.local.CommandException;
import dev.kickstand.log.Log;
import dev.kickstand.probe.Probes;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.stack.Resource;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import software.amazon.awssdk.core.exception.SdkException;

/** Sends a probe through the queues and their functions, and says how long each hop took. */
public record ProbeCheck(
    Probes probes, FifoQueue events, IgnoredEvents ignored, Clock clock, Findings findings) {
  /** Allows for three cold starts. */
  private static final Duration PATIENCE = Duration.ofSeconds(45);

  /** A reply that takes longer has lost its moment. */
  private static final Duration SLOW = Duration.ofSeconds(10);

  private static final Hop PROCESSOR =
      new Hop(Resource.EVENTS_QUEUE, "processor", "ProcessorSource");
  private static final List<Hop> HOPS =
      List.of(
          PROCESSOR,
          new Hop(Resource.OUTBOX_QUEUE, "sender", "SenderSource"),
          new Hop(Resource.EFFECTS_QUEUE, "effects worker", "EffectsSource"));

  private record Hop(Resource queue, String function, String mapping) {}

  void run() {
    try {
      probe();
    } catch (SdkException e) {
      findings.fault(
          "The probe could not be sent or followed: " + Log.describe(e),
          "The caller needs sqs:SendMessage on the events queue, and dynamodb:Query on the dedupe table.");
    }
  }

  private void probe() {
    long ignoredBefore = ignoredCount();
    String probe = probes.send(events);
    Instant sent = clock.instant();
    // This machine's clock is not Lambda's, so the first hop ends when its row is seen here.
    await(
        probe,
        sent,
        seen ->
            !seen.isEmpty() || (since(sent).toSeconds() >= 3 && ignoredCount() > ignoredBefore));
    Duration toProcessor = since(sent);
    if (probes.arrivals(probe).isEmpty() && ignoredCount() > ignoredBefore) {
      findings.warning(
          "The stack's release is too old to answer a probe", "Run ./kickstand deploy.");
      return;
    }
    Map<String, Probes.Arrival> arrivals =
        await(
            probe,
            sent,
            seen ->
                seen.values().stream().filter(each -> each.receivedAgainAt() != null).count()
                    == HOPS.size());
    Probes.Arrival first = arrivals.get(PROCESSOR.queue().name());
    if (first == null) {
      lost(PROCESSOR);
      return;
    }
    for (Hop hop : HOPS) {
      Probes.Arrival arrival = arrivals.get(hop.queue().name());
      if (arrival == null) {
        lost(hop);
      } else {
        reached(
            hop,
            hop.equals(PROCESSOR)
                ? toProcessor
                : Duration.between(first.receivedAt(), arrival.receivedAt()));
        returned(hop, arrival);
      }
    }
  }

  private void reached(Hop hop, Duration took) {
    judge(
        took,
        "A probe went from %s to the %s in %s"
            .formatted(
                hop.equals(PROCESSOR) ? "here" : "the processor", hop.function(), millis(took)),
        "Look again, since a cold start counts. If it stays slow, ./kickstand status shows what is queued.");
  }

  private void returned(Hop hop, Probes.Arrival arrival) {
    String what = "Given back for " + millis(Probes.GIVEN_BACK_FOR) + ", it ";
    String fix =
        "Retries and the pace of relays wait that long too. Look for \"must wait for the visibility timeout\" in the log.";
    if (arrival.receivedAgainAt() == null) {
      findings.warning(
          what
              + "did not reach the "
              + hop.function()
              + " again within "
              + PATIENCE.toSeconds()
              + " s",
          fix);
    } else {
      Duration took = Duration.between(arrival.givenBackAt(), arrival.receivedAgainAt());
      judge(took, what + "reached the " + hop.function() + " again in " + millis(took), fix);
    }
  }

  private void judge(Duration took, String what, String fix) {
    if (took.compareTo(SLOW) > 0) {
      findings.warning(what, fix);
    } else {
      findings.ok(what);
    }
  }

  private void lost(Hop hop) {
    findings.fault(
        "A probe did not reach the " + hop.function() + " within " + PATIENCE.toSeconds() + " s",
        "Read its log. If that has nothing, check that the event source mapping "
            + hop.mapping()
            + " is enabled, and that Lambda is not throttling.");
  }

  /** Looks less often the longer it takes, so a time is overstated by a tenth, or by one look. */
  private Map<String, Probes.Arrival> await(
      String probe, Instant sent, Predicate<Map<String, Probes.Arrival>> done) {
    Map<String, Probes.Arrival> seen = probes.arrivals(probe);
    while (!done.test(seen) && since(sent).compareTo(PATIENCE) < 0) {
      if (!Backoff.pause(since(sent).dividedBy(10).plusMillis(10), Deadline.none())) {
        throw new CommandException("interrupted");
      }
      seen = probes.arrivals(probe);
    }
    return seen;
  }

  private long ignoredCount() {
    return ignored.counts().getOrDefault(IgnoredEvents.Reason.NO_CHANNEL, 0L);
  }

  private Duration since(Instant time) {
    return Duration.between(time, clock.instant());
  }

  private static String millis(Duration time) {
    return TextFormat.number(Math.max(0, time.toMillis())) + " ms";
  }
}
