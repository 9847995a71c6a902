package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.json.MalformedJsonException;
import dev.kickstand.outbox.DroppedLineCounter;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.queue.FifoQueue;
import dev.kickstand.queue.GroupWorker;
import dev.kickstand.queue.Progress;
import dev.kickstand.queue.Received;
import dev.kickstand.store.Key;
import dev.kickstand.store.Row;
import dev.kickstand.store.Table;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves one target's relayed lines from the queue into its stored {@link RelayBacklog}, where more
 * than a batch can gather, and has them posted.
 *
 * <p>While lines wait, the batch's last message is given back to the queue, and its return is the
 * alarm clock. So nothing sleeps, and no function sends to its own queue, which Lambda would take
 * for a loop.
 */
public final class RelaySender implements GroupWorker {
  /** If the newest line of a batch has queued for longer, others are probably behind it. */
  private static final Duration QUEUE_LAG_THRESHOLD = Duration.ofSeconds(2);

  private final Function<ChannelId, Optional<SpeakerChoice>> speakerIn;
  private final Table backlogs;
  private final BacklogPoster poster;
  private final RelayCounts counts;
  private final DroppedLineCounter drops;
  private final Clock clock;
  private final Map<ChannelId, List<MessageFingerprint>> relayedInto = new HashMap<>();
  private List<Received> batch = List.of();
  private Optional<Row<RelayBacklog.State>> stored = Optional.empty();
  private @Nullable Progress batchProgress;

  public RelaySender(
      Function<ChannelId, Optional<SpeakerChoice>> speakerIn,
      Table backlogs,
      BacklogPoster poster,
      RelayCounts counts,
      DroppedLineCounter drops,
      Clock clock) {
    this.speakerIn = speakerIn;
    this.backlogs = backlogs;
    this.poster = poster;
    this.counts = counts;
    this.drops = drops;
    this.clock = clock;
  }

  /** Whether a group of the outbox holds relayed lines. */
  public static boolean serves(String group) {
    return RelayLine.targetOf(group).isPresent();
  }

  @Override
  public void begin(List<Received> messages) {
    batch = messages;
  }

  /** All the work is done for the first message, so that none is let go before it is stored. */
  @Override
  public Progress take(Received message) {
    if (batchProgress == null) {
      batchProgress = work(RelayLine.targetOf(message.group()).orElseThrow());
    }
    return message.equals(batch.get(batch.size() - 1)) ? batchProgress : Progress.DONE;
  }

  private Progress work(ChannelId target) {
    Optional<SpeakerChoice> speaker = speakerIn.apply(target);
    if (speaker.isEmpty()) {
      poster.log().with("channel", target).info("not relayed: the channel is no longer connected");
      return Progress.DONE;
    }
    Key key = keyOf(target);
    stored = backlogs.get(key, RelayBacklog.State.class);
    RelayBacklog.State state = stored.map(Row::value).orElse(RelayBacklog.State.EMPTY);
    relayedInto.put(target, state.recent());
    RelayBacklog backlog = new RelayBacklog(state);
    BacklogPoster.Destination destination =
        new BacklogPoster.Destination(target, speaker.get(), backlog, () -> save(key, backlog));

    List<RelayLine> fresh =
        batch.stream()
            .filter(message -> backlog.admit(message.id()))
            .flatMap(message -> read(message, target).stream())
            .toList();
    for (RelayLine line : fresh) {
      if (repeatsARelayedLine(line, target)) {
        backlog.outcomes().skipped(line.from(), 1, RelayOutcomes.REPEATED);
      } else {
        backlog.add(LinePart.of(line, speaker.get().chat()::fits));
      }
    }
    backlog.trim(clock.instant(), destination.rateLimit().charsIn(RelayBacklog.LONGEST_WAIT));
    boolean fullBatch = batch.size() == FifoQueue.BATCH;
    poster.deliver(destination, fullBatch);
    save(key, backlog);
    backlog.outcomes().addTo(counts, target);

    if (backlog.isEmpty()) {
      return Progress.DONE;
    }
    Duration rest = Collections.min(List.of(backlog.rest(clock.instant()), FifoQueue.LONGEST_WAIT));
    return new Progress.Later(
        fullBatch || behind(fresh)
            ? Duration.ZERO
            : rest.isZero() ? RelayBacklog.BATCHING_DELAY : rest);
  }

  /**
   * A copy comes back from a third chat into the same target, or is made in the chat where we
   * posted.
   */
  private boolean repeatsARelayedLine(RelayLine line, ChannelId target) {
    Stream<ChannelId> chats =
        line.from() instanceof RelaySource.Chat source
            ? Stream.of(target, source.channel())
            : Stream.of(target);
    return chats
        .flatMap(chat -> relayedInto.computeIfAbsent(chat, this::readRecent).stream())
        .filter(posted -> posted.isRecent(clock.instant()))
        .anyMatch(MessageFingerprint.repeatedIn(line.text()));
  }

  private List<MessageFingerprint> readRecent(ChannelId chat) {
    return backlogs
        .find(keyOf(chat), RelayBacklog.State.class)
        .orElse(RelayBacklog.State.EMPTY)
        .recent();
  }

  private static Key keyOf(ChannelId target) {
    return new Key(RelayLine.group(target), "backlog");
  }

  private boolean behind(List<RelayLine> fresh) {
    return !fresh.isEmpty()
        && fresh
            .get(fresh.size() - 1)
            .queuedAt()
            .plus(QUEUE_LAG_THRESHOLD)
            .isBefore(clock.instant());
  }

  /** A line keeps for seconds, so one that cannot be read is not worth holding up the rest for. */
  private Optional<RelayLine> read(Received message, ChannelId target) {
    try {
      return Optional.of(RelayLine.parse(message.body()));
    } catch (MalformedJsonException e) {
      drops.count(target, "a relayed message cannot be read: " + e.getMessage(), poster.log());
      return Optional.empty();
    }
  }

  private void save(Key key, RelayBacklog backlog) {
    stored = backlogs.swap(key, stored, backlog.state(clock.instant()));
    if (stored.isEmpty()) {
      throw new ConcurrentModificationException("another sender has the backlog");
    }
  }
}
