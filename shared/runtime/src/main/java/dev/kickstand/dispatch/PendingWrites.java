package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * What one channel's handlers have decided in a batch, and is not yet stored. Storing it takes two
 * rounds of calls side by side: first the work, and then the claims that say it is done.
 */
public final class PendingWrites {
  private final HandlerOutput output;
  private final DispatchDependencies dependencies;
  private final MemoryBuffer memory;
  private final ChannelLease lease;

  private Instant lastDecision = Instant.EPOCH;
  private boolean claimsFinished;

  public PendingWrites(ChannelId channel, HandlerOutput output, DispatchDependencies dependencies) {
    this.output = output;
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

  HandlerOutput output() {
    return output;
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
  public void close(List<Runnable> beside) {
    try {
      storeWork();
      storeRecords(beside, lease.release());
      lease.released();
    } finally {
      lease.abandon();
    }
  }

  private void storeWork() {
    List<Runnable> work = new ArrayList<>(output.pendingWork());
    if (memory.hasChanges()) {
      work.add(memory::write);
    }
    dependencies.concurrently().accept(work);
  }

  private void storeRecords(List<Runnable> beside, Map<Key, Stored> withClaims) {

    List<Runnable> records = new ArrayList<>(beside);
    if (claimsFinished || !withClaims.isEmpty()) {
      records.add(() -> dependencies.claims().storeFinished(withClaims));
    }
    records.addAll(output.pendingRecords());
    dependencies.concurrently().accept(records);
    claimsFinished = false;
    memory.settled();
  }
}
