package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.ingest.IgnoredEvents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The channels that a batch of messages has opened so far, and the events that it has ignored. */
public final class OpenBatches {
  private final ChannelBatchFactory factory;
  private final Map<ChannelId, Optional<ChannelBatch>> byChannel = new HashMap<>();

  private final IgnoredEvents ignoredEvents;
  private final List<IgnoredEvents.Reason> ignored = new ArrayList<>();

  public OpenBatches(ChannelBatchFactory factory, IgnoredEvents ignoredEvents) {
    this.factory = factory;
    this.ignoredEvents = ignoredEvents;
  }

  void countIgnored(IgnoredEvents.Reason reason) {
    ignored.add(reason);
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
    ignoredEvents.add(ignored);
    ignored.clear();
  }
}
