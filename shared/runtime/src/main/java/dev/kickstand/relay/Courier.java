package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Pacer;
import dev.kickstand.outbox.Poster;
import dev.kickstand.outbox.SpeakerChoice;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Posts from a target's backlog for as long as its allowance lasts. It never sleeps. */
public record Courier(Poster poster, Pacer pacer, Clock clock, Deadline deadline, Log log) {

  /**
   * A target, and how to post to it.
   *
   * @param save stores the backlog as it now is
   */
  record Trip(ChannelId target, SpeakerChoice speaker, Backlog backlog, Runnable save) {
    /** It changes with the speaker. */
    Allowance allowance() {
      return Allowance.of(target, speaker.chat().paces(target));
    }
  }

  void deliver(Trip trip, boolean moreComing) {
    Backlog backlog = trip.backlog();
    while (backlog.rest(clock.instant()).isZero() && deadline.allows(Transport.TIMEOUT)) {
      backlog.trim(clock.instant(), trip.allowance().charsIn(Backlog.LONGEST_WAIT));
      Optional<Bundle> next =
          backlog.next(trip.speaker().chat()::fits, clock.instant(), moreComing);
      if (next.isEmpty()) {
        return;
      }
      Poster.Outcome outcome = post(next.get(), trip);
      if (outcome instanceof Poster.Deferred deferred) {
        backlog.restUntil(clock.instant().plus(deferred.delay()));
      } else if (outcome instanceof Poster.Dropped dropped) {
        backlog.dropped(next.get(), dropped.reason());
      } else {
        backlog.posted(next.get(), clock.instant());
      }
    }
  }

  private Poster.Outcome post(Bundle bundle, Trip trip) {
    Log tripLog = log.with("channel", trip.target()).with("relayedLines", bundle.pieces().size());
    Poster.Message message =
        new Poster.Message(bundle.id(), trip.target(), bundle.text(), null, null);
    // Only a message that was sealed earlier can be overdue: the rest have just been trimmed.
    if (trip.backlog().isSealed() && bundle.pieces().get(0).overdue(clock.instant())) {
      return poster.giveUp(List.of(message), Fates.OVERDUE, tripLog);
    }
    // Asked first, because a sealed message takes no more lines while it waits.
    Duration wait = pacer.untilFree(trip.allowance().paces());
    if (!wait.isZero()) {
      return new Poster.Deferred(wait);
    }
    trip.backlog().seal(bundle, clock.instant());
    trip.save().run();
    return poster.post(message, trip.speaker(), trip.allowance().paces(), tripLog);
  }
}
