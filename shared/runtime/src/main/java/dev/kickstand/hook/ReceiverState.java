package dev.kickstand.hook;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a receiver has been answering. Only its worker writes this.
 *
 * @param failures in a row
 * @param slow whether its last answer was
 * @param nextRound by which the ticker finds it; null while nothing waits
 */
record ReceiverState(
    ChannelId channel,
    String hook,
    int failures,
    @Nullable Instant failingSince,
    boolean slow,
    Instant pausedUntil,
    Instant lastRound,
    @Nullable Instant nextRound)
    implements Stored {
  static final String DUE = "hooks-due";

  static ReceiverState fresh(ChannelId channel, String hook) {
    return new ReceiverState(channel, hook, 0, null, false, Instant.EPOCH, Instant.EPOCH, null);
  }

  @Override
  public Optional<Stored.Listing> listing() {
    return Optional.ofNullable(nextRound).map(time -> new Stored.Listing(DUE, Key.sortable(time)));
  }

  ReceiverState answered(boolean slowly) {
    return new ReceiverState(channel, hook, 0, null, slowly, Instant.EPOCH, lastRound, nextRound);
  }

  ReceiverState failed(boolean counts, boolean slowly, Instant now, Duration pause) {
    return new ReceiverState(
        channel,
        hook,
        failures + (counts ? 1 : 0),
        requireNonNullElse(failingSince, now),
        slowly,
        now.plus(pause),
        lastRound,
        nextRound);
  }

  ReceiverState afterRound(Instant began, @Nullable Instant next) {
    return new ReceiverState(channel, hook, failures, failingSince, slow, pausedUntil, began, next);
  }
}
