package dev.kickstand.store;

import dev.kickstand.ChannelId;
import java.time.Instant;
import java.util.Locale;

/** Where a row is: its partition, and its name within it. */
public record Key(String partition, String name) {
  /** All that belongs to a channel shares one partition, so that it can be erased together. */
  public static Key of(ChannelId channel, String name) {
    return new Key(channel.toString(), name);
  }

  /** A time in a name. Its width is fixed, so that the order of the text is the order of time. */
  public static String sortable(Instant time) {
    return String.format(Locale.ROOT, "%015d", time.toEpochMilli());
  }
}
