package dev.kickstand.process;

import dev.kickstand.ChannelId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The channels that a batch of messages has opened so far. */
public final class OpenBatches {
  private final ChannelBatchFactory factory;
  private final Map<ChannelId, Optional<ChannelBatch>> byChannel = new HashMap<>();

  public OpenBatches(ChannelBatchFactory factory) {
    this.factory = factory;
  }

  /** Absent if the channel is not ours. */
  Optional<ChannelBatch> open(ChannelId id, ChannelBatchFactory.Load load) {
    return byChannel.computeIfAbsent(id, channel -> factory.open(channel, load));
  }

  List<ChannelBatch> all() {
    return byChannel.values().stream().flatMap(Optional::stream).toList();
  }

  /** Stores the channel's batch, so that its next event reads the channel afresh. */
  void end(ChannelId id) {
    byChannel.getOrDefault(id, Optional.empty()).ifPresent(ChannelBatch::end);
    byChannel.remove(id);
  }

  void endAll() {
    List<ChannelBatch> open = all();
    byChannel.clear();
    open.forEach(ChannelBatch::end);
  }
}
