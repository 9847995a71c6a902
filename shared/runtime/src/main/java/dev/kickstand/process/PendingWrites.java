package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.channel.History;
import dev.kickstand.effect.Effect;
import dev.kickstand.outbox.OutboxLine;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import software.amazon.awssdk.core.exception.SdkException;

/**
 * What one channel's handlers have decided in a batch, and is not yet stored. Storing it takes two
 * rounds of calls side by side: first the work, and then the claims that say it is done.
 */
final class PendingWrites {
  private final ChannelId channel;
  private final ProcessorDependencies dependencies;
  private final MemoryBuffer memory;
  private final ChannelLease lease;
  private final List<OutboxLine> lines = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final List<History.Entry> history = new ArrayList<>();
  private Instant lastDecision = Instant.EPOCH;
  private boolean claimsFinished;

  PendingWrites(ChannelId channel, ProcessorDependencies dependencies) {
    this.channel = channel;
    this.dependencies = dependencies;
    this.memory = new MemoryBuffer(dependencies.memory(), dependencies.clock());
    this.lease =
        new ChannelLease(
            dependencies.dedupe(), channel, dependencies.claims(), dependencies.clock());
  }

  ChannelLease lease() {
    return lease;
  }

  MemoryBuffer memory() {
    return memory;
  }

  void add(OutboxLine line) {
    lines.add(line);
  }

  void add(Effect effect) {
    effects.add(effect);
  }

  void add(History.Entry entry) {
    history.add(entry);
  }

  void finish(ClaimStore.Won claim, Claim outcome) {
    dependencies.claims().finish(claim, outcome);
    claimsFinished = true;
  }

  /** Never the same twice, so that it tells which of two effects was decided later. */
  Instant decisionTime() {
    lastDecision =
        Collections.max(List.of(dependencies.clock().instant(), lastDecision.plusNanos(1)));
    return lastDecision;
  }

  /** What fails stays pending. All of it is safe to write twice. */
  void flush() {
    storeWork();
    storeRecords(List.of(), Map.of());
  }

  /**
   * The batch's last flush, which also ends the lease. The other writes go beside its second round.
   */
  void close(List<Runnable> beside) {
    try {
      storeWork();
      storeRecords(beside, lease.release());
      lease.released();
    } finally {
      lease.abandon();
    }
  }

  private void storeWork() {
    List<Runnable> work = new ArrayList<>();
    if (!effects.isEmpty()) {
      work.add(this::queueEffects);
    }
    if (!lines.isEmpty()) {
      work.add(this::queueLines);
    }
    if (memory.hasChanges()) {
      work.add(memory::write);
    }
    dependencies.workers().all(work);
  }

  private void storeRecords(List<Runnable> beside, Map<Key, Stored> withClaims) {

    List<Runnable> records = new ArrayList<>(beside);
    if (claimsFinished || !withClaims.isEmpty()) {
      records.add(() -> dependencies.claims().storeFinished(withClaims));
    }
    if (!history.isEmpty()) {
      records.add(this::writeHistory);
    }
    dependencies.workers().all(records);
    claimsFinished = false;
    memory.settled();
  }

  private void queueEffects() {
    dependencies.effects().add(channel, effects);
    effects.clear();
  }

  private void queueLines() {
    dependencies.outbox().postAll(lines);
    lines.clear();
  }

  /** History is for people to read, so failing to write it must not run a handler again. */
  private void writeHistory() {
    try {
      dependencies.history().add(channel, history);
    } catch (SdkException e) {
      dependencies.log().with("channel", channel).warn("the history was not written", e);
    }
    history.clear();
  }
}
