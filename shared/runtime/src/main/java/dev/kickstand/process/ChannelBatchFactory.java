package dev.kickstand.process;

import dev.kickstand.ChannelId;
import java.util.Optional;

/** Starts a channel's part of a batch. */
@FunctionalInterface
public interface ChannelBatchFactory {
  /** What is coming, which decides what is read at once. */
  enum Load {
    NO_CHAT,
    CHAT,
    FULL_BATCH_OF_CHAT
  }

  /** Absent if the channel is not ours. */
  Optional<ChannelBatch> open(ChannelId channel, Load load);
}
