package dev.kickstand.grant;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.store.Key;
import org.jspecify.annotations.Nullable;

/** Names a grant: a streamer's by their channel, the bot account's by its platform. */
public record GrantId(Platform platform, @Nullable ChannelId channel) {
  public static GrantId of(ChannelId channel) {
    return new GrantId(channel.platform(), channel);
  }

  public static GrantId ofBot(Platform platform) {
    return new GrantId(platform, null);
  }

  Key key() {
    return channel == null ? new Key(platform.key(), "bot") : Key.of(channel, "streamer");
  }

  @Override
  public String toString() {
    return channel == null ? platform.key() + " bot account" : channel.toString();
  }
}
