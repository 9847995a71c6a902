package dev.kickstand.sender;

import dev.kickstand.ChannelId;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.WorkerCallPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.outbox.ChatPoster;
import dev.kickstand.outbox.ChatRateLimiter;
import dev.kickstand.outbox.DroppedLineCounter;
import dev.kickstand.outbox.OutboxWorker;
import dev.kickstand.outbox.PostJournal;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.relay.BacklogPoster;
import dev.kickstand.relay.RelaySender;
import dev.kickstand.stack.Resource;
import dev.kickstand.store.Table;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.work.SlowSlot;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** The graph of one batch of the outbox. */
public final class SenderWiring {
  private final InvocationContext invocation;
  private final SlowSlot slot;
  private final Clock clock;
  private final Table dedupe;
  private final StoreWiring stores;
  private final PlatformWiring platforms;
  private final ChatRateLimiter rateLimiter;
  private final DroppedLineCounter droppedLines;

  public SenderWiring(InvocationContext invocation, SlowSlot slot) {
    this.invocation = invocation;
    this.slot = slot;
    clock = invocation.stack().clock();
    dedupe = invocation.stack().table(Resource.DEDUPE_TABLE);
    stores = new StoreWiring(invocation);
    platforms = new PlatformWiring(invocation);
    rateLimiter = new ChatRateLimiter(dedupe, clock);
    droppedLines = new DroppedLineCounter(stores.statistics(), invocation.stack().metrics());
  }

  public GroupWorker worker(String group) {
    return RelaySender.serves(group)
        ? relaySender()
        : new OutboxWorker(
            this::speaker, poster(invocation.deadline()), droppedLines, clock, invocation.log());
  }

  /** The poster sleeps for a rate limit only while this deadline allows. */
  public ChatPoster poster(Deadline waitUntil) {
    return new ChatPoster(
        new PostJournal(dedupe, droppedLines, clock),
        rateLimiter,
        stores.breakers(slot),
        slot,
        stores.ownLines(),
        waitUntil);
  }

  private RelaySender relaySender() {
    // A sender that slept for a relay would keep one of the few instances from the replies.
    ChatPoster neverWaiting = poster(() -> Duration.ZERO);
    return new RelaySender(
        this::speaker,
        dedupe,
        new BacklogPoster(
            neverWaiting, rateLimiter, clock, invocation.deadline(), invocation.log()),
        new RelayWiring(invocation, platforms).counts(),
        droppedLines,
        clock);
  }

  private Optional<SpeakerChoice> speaker(ChannelId id) {
    return stores
        .channels()
        .find(id)
        .filter(ChannelRecord::connected)
        .map(
            channel ->
                platforms.speaker(
                    channel, platforms.platforms().under(new WorkerCallPolicy(slot))));
  }
}
