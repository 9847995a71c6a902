package dev.kickstand.dispatch;

import dev.kickstand.store.Key;
import dev.kickstand.store.Rows;
import java.util.List;
import java.util.Set;

/** A channel's own reads, which go beside those for a batch's claims and memory. */
public interface ChannelPrefetch {
  /** A channel that is only watched has granted nothing, so few of its handlers would run. */
  boolean isConnected();

  List<Runnable> pendingReads();

  /** Where an account's last penalty is kept, beside the claims. */
  Key penaltyKey(String userId);

  void fillPenalties(Set<Key> keys, Rows rows);
}
