package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.cache.LruCache;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.outbox.OwnLineFingerprints;
import dev.kickstand.outbox.OwnLineStore;
import dev.kickstand.work.Workers;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two rows that a batch reads of its channel. A full batch may start from what the one before
 * it read, and check that beside its next calls: a queue lends out ten of a channel's events at a
 * time, so each round of calls lowers the rate that the channel can keep up with.
 */
public final class ChannelReads {
  private final ChannelId id;
  private final OwnLineStore ownLines;
  private final Workers workers;
  private final LruCache<ChannelId, Snapshot> recent;
  private final Lazy<Optional<ChannelRecord>> record;
  private final Lazy<OwnLineFingerprints> echoes;
  private @Nullable Snapshot assumed;

  /** What a full batch has read. */
  public record Snapshot(ChannelRecord record, OwnLineFingerprints echoes) {}

  public ChannelReads(
      ChannelId id,
      Channels channels,
      OwnLineStore ownLines,
      Workers workers,
      LruCache<ChannelId, Snapshot> recent) {
    this.id = id;
    this.ownLines = ownLines;
    this.workers = workers;
    this.recent = recent;
    this.record = new Lazy<>(() -> channels.find(id));
    this.echoes = new Lazy<>(() -> ownLines.of(id));
  }

  /** Absent if the channel is not ours. */
  public Optional<ChannelRecord> open(ChannelBatchFactory.Load load) {
    assumed =
        load == ChannelBatchFactory.Load.FULL_BATCH_OF_CHAT ? recent.get(id).orElse(null) : null;
    if (assumed != null) {
      return Optional.of(assumed.record());
    }
    if (load != ChannelBatchFactory.Load.NO_CHAT) {
      workers.all(both());
    }
    if (load == ChannelBatchFactory.Load.FULL_BATCH_OF_CHAT) {
      remember();
    }
    return record.get().filter(ChannelRecord::ours);
  }

  boolean isAssumed() {
    return assumed != null;
  }

  /** The reads that {@link #confirm} is waiting for. */
  List<Runnable> pending() {
    return isAssumed() ? both() : List.of();
  }

  /** Whether the record that {@link #open} gave is the stored one. */
  boolean confirm() {
    workers.all(pending());
    Snapshot before = assumed;
    assumed = null;
    remember();
    return before == null || record.get().equals(Optional.of(before.record()));
  }

  /** A line under the streamer's name is told by its words, which an earlier batch cannot know. */
  boolean saidByTheBot(ChatMessage line) {
    boolean streamer = line.sender().id().equals(id.userId());
    return ownLines.recognise(assumed == null || streamer ? echoes.get() : assumed.echoes(), line);
  }

  private List<Runnable> both() {
    return List.of(record::get, echoes::get);
  }

  private void remember() {
    record
        .get()
        .filter(ChannelRecord::ours)
        .ifPresentOrElse(
            ours -> recent.put(id, new Snapshot(ours, echoes.get())), () -> recent.remove(id));
  }
}
