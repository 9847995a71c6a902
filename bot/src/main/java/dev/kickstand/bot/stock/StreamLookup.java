package dev.kickstand.bot.stock;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Controls;
import java.util.Map;
import java.util.Optional;

/** Asks the platform about the stream. */
public final class StreamLookup {
  private StreamLookup() {}

  /**
   * Absent if the platform did not answer. That is noted and not retried, because a retry would
   * hold up the channel's moderation for the sake of a viewer's question.
   */
  public static Optional<Controls.StreamInfo> once(Channel channel) {
    try {
      return Optional.of(channel.controls().stream());
    } catch (ApiException e) {
      channel.note("stream-unknown", Map.of("reason", e.reason()));
      return Optional.empty();
    }
  }
}
