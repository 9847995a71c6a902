package dev.kickstand.process;

import dev.kickstand.ChannelId;
import java.util.Optional;

/** Opens a batch's visit to a channel. */
@FunctionalInterface
public interface Visits {
  /** What is coming, which decides what is read at once. */
  enum Load {
    NO_CHAT,
    CHAT,
    FULL_BATCH_OF_CHAT
  }

  /** Absent if the channel is not ours. */
  Optional<Visit> open(ChannelId channel, Load load);
}
