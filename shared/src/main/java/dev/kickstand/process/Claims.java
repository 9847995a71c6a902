package dev.kickstand.process;

import dev.kickstand.api.Deadline;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets each (event, handler) pair run to its end once, and counts the attempts that really ran. */
public final class Claims {
  static final int MAX_ATTEMPTS = 5;

  /** A day longer than an event can stay parked. */
  private static final Duration REMEMBER = Duration.ofDays(15);

  private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);
  private static final Duration LONGEST_HOLD = Duration.ofMinutes(15);

  private final Table table;
  private final Clock clock;
  private final Deadline deadline;

  /** The answer to a bid for a claim. */
  sealed interface Bid {}

  /** The handler is ours to run. */
  record Won(Row<Claim> row) implements Bid {}

  /** It is done or parked. */
  record Settled(Claim claim) implements Bid {}

  /** An earlier attempt may still be running. */
  record Held(Duration delay) implements Bid {}

  public Claims(Table table, Clock clock, Deadline deadline) {
    this.table = table;
    this.clock = clock;
    this.deadline = deadline;
  }

  /** Writes before it reads, because nearly every event is new. */
  Bid bid(String eventId, String handler, @Nullable String replay) {
    Key key = new Key("event#" + eventId, handler);
    Optional<Row<Claim>> first =
        table.swap(key, Optional.empty(), running(1, replay, Optional.empty()));
    if (first.isPresent()) {
      return new Won(first.get());
    }
    return table
        .get(key, Claim.class)
        .map(row -> takeOver(row, replay))
        .orElse(new Held(CLOCK_SKEW));
  }

  /** Does nothing if another attempt has taken the claim over meanwhile. */
  void settle(Won claim, Claim outcome) {
    table.swap(claim.row().key(), Optional.of(claim.row()), outcome);
  }

  private Bid takeOver(Row<Claim> row, @Nullable String replay) {
    Claim claim = row.value();
    boolean anew = replay != null && !replay.equals(claim.replay());
    if (claim.state() == Claim.State.DONE || (claim.state() == Claim.State.PARKED && !anew)) {
      return new Settled(claim);
    }
    Instant now = clock.instant();
    if (claim.state() == Claim.State.RUNNING && claim.heldUntil().isAfter(now)) {
      return new Held(Duration.between(now, claim.heldUntil()));
    }
    if (claim.attempts() >= MAX_ATTEMPTS && !anew) {
      Claim parked =
          claim.ended(
              Claim.State.PARKED,
              false,
              "it never finished: the function ran out of time or died",
              claim.journal());
      return table.swap(row.key(), Optional.of(row), parked).isPresent()
          ? new Settled(parked)
          : new Held(CLOCK_SKEW);
    }
    Claim next =
        running(
            anew ? 1 : claim.attempts() + 1, anew ? replay : claim.replay(), Optional.of(claim));
    return table
        .swap(row.key(), Optional.of(row), next)
        .<Bid>map(Won::new)
        .orElse(new Held(CLOCK_SKEW));
  }

  private Claim running(int attempts, @Nullable String replay, Optional<Claim> earlier) {
    Instant now = clock.instant();
    return new Claim(
        Claim.State.RUNNING,
        attempts,
        now.plus(deadline.within(() -> LONGEST_HOLD).remaining()).plus(CLOCK_SKEW),
        earlier.map(Claim::stopped).orElse(false),
        replay,
        null,
        earlier.map(Claim::journal).orElse(Map.of()),
        now.plus(REMEMBER));
  }
}
