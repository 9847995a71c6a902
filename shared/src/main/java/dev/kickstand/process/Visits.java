package dev.kickstand.process;

import dev.kickstand.ChannelId;
import java.util.Optional;

/** Opens a batch's visit to a channel. */
@FunctionalInterface
public interface Visits {
  /**
   * Absent if the channel is not ours.
   *
   * @param chat whether a chat line is coming, for which more is read at once
   */
  Optional<Visit> open(ChannelId channel, boolean chat);
}
