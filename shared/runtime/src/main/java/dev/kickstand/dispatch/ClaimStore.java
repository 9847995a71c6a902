package dev.kickstand.dispatch;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.api.Deadline;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Rows;
import dev.kickstand.store.Stored;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets each (event, handler) pair run to its end once, and counts the attempts that really ran. */
public final class ClaimStore {
  static final int MAX_ATTEMPTS = 5;

  /** A day longer than an event can stay parked. */
  private static final Duration REMEMBER = Duration.ofDays(15);

  private static final Duration CLOCK_SKEW = Duration.ofSeconds(1);
  private static final Duration LONGEST_HOLD = Duration.ofMinutes(15);

  private final RowStore table;
  private final Clock clock;
  private final Deadline deadline;

  /** Won ahead of their turn, and not yet used. */
  private final Map<Key, Won> reserved = new ConcurrentHashMap<>();

  /** Run to their end, and not yet stored as done. */
  private final Map<Key, Finished> finished = new ConcurrentHashMap<>();

  private record Finished(Won won, Claim outcome) {}

  /** The answer to a bid for a claim. */
  sealed interface Bid {}

  /**
   * The handler is ours to run.
   *
   * @param row absent if it runs under the {@link ChannelLease}, with no claim stored beforehand
   */
  record Won(Key key, Claim claim, Optional<Row<Claim>> row) implements Bid {
    Won(Row<Claim> row) {
      this(row.key(), row.value(), Optional.of(row));
    }
  }

  /** It is done or parked. */
  record Settled(Claim claim) implements Bid {}

  /** An earlier attempt may still be running. */
  record Held(Duration delay) implements Bid {}

  public ClaimStore(RowStore table, Clock clock, Deadline deadline) {
    this.table = table;
    this.clock = clock;
    this.deadline = deadline;
  }

  /** Bids for a new event ahead of its turn, beside the batch's other bids. */
  void reserve(Key key) {
    first(key, null).ifPresent(won -> reserved.put(key, won));
  }

  /** Takes a claim that nobody has ever bid for, without a write. For the holder of the lease. */
  void reserveUnderLease(Key key, Rows read) {
    if (read.get(key, Claim.class).isEmpty()) {
      reserved.put(key, new Won(key, running(1, null, Optional.empty()), Optional.empty()));
    }
  }

  /** When this invocation can no longer be running. */
  Instant heldUntil() {
    return clock.instant().plus(deadline.within(() -> LONGEST_HOLD).remaining()).plus(CLOCK_SKEW);
  }

  /** Writes before it reads, because nearly every event is new. */
  Bid bid(String eventId, String handler, @Nullable String replay) {
    Key key = key(eventId, handler);
    Finished finishedInThisBatch = finished.get(key);
    if (finishedInThisBatch != null) {
      return new Settled(finishedInThisBatch.outcome());
    }
    Optional<Won> first = Optional.ofNullable(reserved.remove(key)).or(() -> first(key, replay));
    if (first.isPresent()) {
      return first.get();
    }
    return table
        .get(key, Claim.class)
        .map(row -> takeOver(row, replay))
        .orElse(new Held(CLOCK_SKEW));
  }

  /** The handlers that have been given up on for this event. */
  Set<String> parked(String eventId, @Nullable String replay) {
    return table
        .under(key(eventId, ""), Claim.class)
        .filter(row -> row.value().state() == Claim.State.PARKED)
        .filter(row -> replay == null || replay.equals(row.value().replay()))
        .map(row -> row.key().name())
        .collect(toSet());
  }

  /** Does nothing if another attempt has taken the claim over meanwhile. */
  void settle(Won claim, Claim outcome) {
    table.swap(claim.key(), claim.row(), outcome);
  }

  /**
   * Takes a step of our own. Should that fail, the claim is released, since it is no fault of the
   * handler's.
   */
  void releaseIfFails(Won claim, Runnable step) {
    reserved.put(claim.key(), claim);
    step.run();
    reserved.remove(claim.key());
  }

  /** Notes that a handler is done, for {@link #storeFinished}. */
  void finish(Won claim, Claim outcome) {
    finished.put(claim.key(), new Finished(claim, outcome));
  }

  /** Needs no condition: a handler that has finished is done, whoever holds its claim by now. */
  void storeFinished(Map<Key, Stored> withThem) {
    Map<Key, Stored> rows = new HashMap<>(withThem);
    finished.forEach((key, each) -> rows.put(key, each.outcome()));
    table.putAll(rows);
    finished.clear();
  }

  /** The writes that hand back each claim which was not used, or whose work could not be stored. */
  List<Runnable> releases() {
    List<Won> unused =
        Stream.concat(reserved.values().stream(), finished.values().stream().map(Finished::won))
            .toList();
    reserved.clear();
    finished.clear();
    return unused.stream()
        .filter(won -> won.row().isPresent())
        .<Runnable>map(won -> () -> settle(won, won.claim().released()))
        .toList();
  }

  private Optional<Won> first(Key key, @Nullable String replay) {
    return table.swap(key, Optional.empty(), running(1, replay, Optional.empty())).map(Won::new);
  }

  static Key key(String eventId, String handler) {
    return new Key("event#" + eventId, handler);
  }

  private Bid takeOver(Row<Claim> row, @Nullable String replay) {
    Claim claim = row.value();
    boolean isNewReplay = replay != null && !replay.equals(claim.replay());
    if (claim.state() == Claim.State.DONE
        || (claim.state() == Claim.State.PARKED && !isNewReplay)) {
      return new Settled(claim);
    }
    Instant now = clock.instant();
    if (claim.state() == Claim.State.RUNNING && claim.heldUntil().isAfter(now)) {
      return new Held(Duration.between(now, claim.heldUntil()));
    }
    if (claim.attempts() >= MAX_ATTEMPTS && !isNewReplay) {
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
            isNewReplay ? 1 : claim.attempts() + 1,
            isNewReplay ? replay : claim.replay(),
            Optional.of(claim));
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
        heldUntil(),
        earlier.map(Claim::stopped).orElse(false),
        replay,
        null,
        earlier.map(Claim::journal).orElse(Map.of()),
        now.plus(REMEMBER));
  }
}
