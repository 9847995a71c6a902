package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.ChatPoster;
import dev.kickstand.outbox.ChatRateLimiter;
import dev.kickstand.outbox.SpeakerChoice;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Posts from a target's backlog for as long as its allowance lasts. It never sleeps. */
public record BacklogPoster(
    ChatPoster poster, ChatRateLimiter rateLimiter, Clock clock, Deadline deadline, Log log) {

  /**
   * A target, and how to post to it.
   *
   * @param save stores the backlog as it now is
   */
  record Destination(ChannelId target, SpeakerChoice speaker, RelayBacklog backlog, Runnable save) {
    /** It changes with the speaker. */
    RelayRateLimit rateLimit() {
      return RelayRateLimit.of(target, speaker.chat().rateLimits(target));
    }
  }

  void deliver(Destination destination, boolean moreComing) {
    RelayBacklog backlog = destination.backlog();
    while (backlog.rest(clock.instant()).isZero() && deadline.allows(Transport.TIMEOUT)) {
      backlog.trim(clock.instant(), destination.rateLimit().charsIn(RelayBacklog.LONGEST_WAIT));
      Optional<PackedMessage> next =
          backlog.next(destination.speaker().chat()::fits, clock.instant(), moreComing);
      if (next.isEmpty()) {
        return;
      }
      ChatPoster.Outcome outcome = post(next.get(), destination);
      if (outcome instanceof ChatPoster.Deferred deferred) {
        backlog.restUntil(clock.instant().plus(deferred.delay()));
      } else if (outcome instanceof ChatPoster.Dropped dropped) {
        backlog.dropped(next.get(), dropped.reason());
      } else {
        backlog.posted(next.get(), clock.instant());
      }
    }
  }

  private ChatPoster.Outcome post(PackedMessage packed, Destination destination) {
    Log postLog =
        log.with("channel", destination.target()).with("relayedLines", packed.pieces().size());
    ChatPoster.Message message =
        new ChatPoster.Message(packed.id(), destination.target(), packed.text(), null, null);
    // Only a message that was sealed earlier can be overdue: the rest have just been trimmed.
    if (destination.backlog().isSealed() && packed.pieces().get(0).overdue(clock.instant())) {
      return poster.giveUp(List.of(message), RelayOutcomes.OVERDUE, postLog);
    }
    // Asked first, because a sealed message takes no more lines while it waits.
    Duration wait = rateLimiter.untilFree(destination.rateLimit().rateLimits());
    if (!wait.isZero()) {
      return new ChatPoster.Deferred(wait);
    }
    destination.backlog().seal(packed, clock.instant());
    destination.save().run();
    return poster.post(
        message, destination.speaker(), destination.rateLimit().rateLimits(), postLog);
  }
}
