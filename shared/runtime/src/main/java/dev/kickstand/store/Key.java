package dev.kickstand.store;

import dev.kickstand.ChannelId;

/** Where a row is: its partition, and its name within it. */
public record Key(String partition, String name) {
  /** All that belongs to a channel shares one partition, so that it can be erased together. */
  public static Key of(ChannelId channel, String name) {
    return new Key(channel.toString(), name);
  }
}
