package dev.kickstand.youtube;

import dev.kickstand.log.Log;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.work.JobReport;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Makes a {@link PollRequest}'s polls, and gives it back to the queue between them. */
public record PollWorker(YouTubePoller poller, Clock clock, Log log) implements GroupWorker {
  /** For a poll that is due and was left to another run, which should be over by then. */
  private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);

  /**
   * Nothing is tried again here: the ticker's next run reads on from the same place, and reports.
   */
  @Override
  public Progress take(Received message) {
    JobReport report = new JobReport();
    Progress progress = Progress.DONE;
    try {
      progress = poll(PollRequest.parse(message.body()), report);
    } catch (RuntimeException e) {
      report.problem(Log.describe(e));
    }
    if (!report.summary().problems().isEmpty()) {
      log.with("problems", report.summary().problems())
          .warn("YouTube is left to the ticker's next run");
    }
    return progress;
  }

  private Progress poll(PollRequest request, JobReport report) {
    if (clock.instant().isAfter(request.until())) {
      return Progress.DONE;
    }
    Optional<Instant> next =
        clock.instant().isBefore(request.due())
            ? Optional.of(request.due())
            : poller.pollDue(request.sources(), report);
    return next.filter(request.until()::isAfter)
        .<Progress>map(
            due ->
                new Progress.Later(
                    Collections.max(
                        List.of(SHORTEST_WAIT, Duration.between(clock.instant(), due)))))
        .orElse(Progress.DONE);
  }
}
