package dev.kickstand.work;

import dev.kickstand.api.Deadline;
import dev.kickstand.http.Backoff;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Lets one run of a scheduled job go at a time, and remembers where the last one stopped. */
public record JobLease(Table table, Clock clock, Deadline deadline) {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
  private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

  private record Lease(Instant heldUntil, String cursor) implements Stored {}

  /**
   * Runs the job, unless another run holds the lease for too long.
   *
   * @param run takes the cursor that the last run returned, at first an empty one
   * @return whether it ran
   */
  public boolean take(String job, UnaryOperator<String> run) {
    Deadline waitDeadline = Deadline.after(LONGEST_WAIT).within(deadline);
    do {
      if (takeIfFree(job, run)) {
        return true;
      }
    } while (Backoff.pause(POLL, waitDeadline));
    return false;
  }

  /** The same, without waiting for another run. */
  public boolean takeIfFree(String job, UnaryOperator<String> run) {
    Key key = new Key("job", job);
    Optional<Row<Lease>> last = table.get(key, Lease.class);
    Instant now = clock.instant();
    if (last.filter(row -> row.value().heldUntil().isAfter(now)).isPresent()) {
      return false;
    }
    String cursor = last.map(row -> row.value().cursor()).orElse("");
    Duration hold = deadline.within(() -> LONGEST_RUN).remaining();
    Optional<Row<Lease>> mine = table.swap(key, last, new Lease(now.plus(hold), cursor));
    if (mine.isEmpty()) {
      return false;
    }
    try {
      cursor = run.apply(cursor);
    } finally {
      table.swap(key, mine, new Lease(Instant.EPOCH, cursor));
    }
    return true;
  }
}
