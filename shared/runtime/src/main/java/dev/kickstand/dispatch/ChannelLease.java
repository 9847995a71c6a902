package dev.kickstand.dispatch;

import dev.kickstand.ChannelId;
import dev.kickstand.store.Key;
import dev.kickstand.store.RowStore;
import dev.kickstand.store.Stored;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A batch's sole right to run a channel's batched handlers. It stands in for a conditional write of
 * each claim and each memory value, so those can be read in one call and written in one.
 */
final class ChannelLease {
  private final RowStore table;
  private final Key key;
  private final ClaimStore claims;
  private final Clock clock;
  private volatile boolean held;

  private record Lease(Instant expiresAt) implements Stored {}

  ChannelLease(RowStore table, ChannelId channel, ClaimStore claims, Clock clock) {
    this.table = table;
    this.key = new Key("lease#" + channel, "batch");
    this.claims = claims;
    this.clock = clock;
  }

  /** Returns false while another invocation, or one that has died, may still be running. */
  boolean acquire() {
    held = held || table.swap(key, Optional.empty(), new Lease(claims.heldUntil())).isPresent();
    return held;
  }

  boolean isHeld() {
    return held;
  }

  /** The row that ends it, to be written with the batch's claims, once its memory is stored. */
  Map<Key, Stored> release() {
    return held ? Map.of(key, new Lease(clock.instant())) : Map.of();
  }

  /** Ends it by itself, if it is still held because the batch could not be stored. */
  void abandon() {
    table.putAll(release());
    released();
  }

  void released() {
    held = false;
  }
}
