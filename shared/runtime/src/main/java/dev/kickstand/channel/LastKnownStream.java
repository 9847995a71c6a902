package dev.kickstand.channel;

import dev.kickstand.ChannelId;
import dev.kickstand.platform.StreamApi;
import dev.kickstand.store.Key;
import dev.kickstand.store.Stored;
import dev.kickstand.store.Table;
import java.util.Optional;

/** Each channel's title, category and tags as they were last read or set. */
public record LastKnownStream(Table table) {
  private record Known(StreamApi.Details details) implements Stored {}

  public StreamApi.Details of(ChannelId channel) {
    return table
        .find(key(channel), Known.class)
        .map(Known::details)
        .orElse(StreamApi.Details.UNKNOWN);
  }

  /** What these do not tell keeps its last value. */
  public void note(ChannelId channel, StreamApi.Details seen) {
    if (!seen.equals(StreamApi.Details.UNKNOWN)) {
      table.update(
          key(channel),
          Known.class,
          stored ->
              Optional.of(new Known(stored.map(old -> seen.orElse(old.details())).orElse(seen))));
    }
  }

  private static Key key(ChannelId channel) {
    return Key.of(channel, "stream");
  }
}
