package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.event.User;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the two ends of a relay from the names that people type. */
public record RelayEndResolver(Platforms platforms, Channels channels) {

  /** A name that cannot be used. The message stands beside its field. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    Unusable(String message) {
      super(message);
    }
  }

  /**
   * A source and its name for people.
   *
   * @param unconnectedOwner its owner, if it is a Twitch channel that has not connected
   */
  record Found(
      RelaySource source, String name, boolean connected, @Nullable User unconnectedOwner) {}

  ChannelRecord target(String typed) throws Unusable {
    if (namesYouTube(typed)) {
      throw new Unusable("must be on Kick or Twitch: YouTube can only be a source");
    }
    ChannelName name = parse(typed, "must be like kick:some-slug, kick:1001 or twitch:login");
    return ours(name)
        .filter(ChannelRecord::connected)
        .orElseThrow(
            () -> new Unusable(name + " has not connected, so nothing can be posted there"));
  }

  Found source(String typed) throws Unusable {
    if (namesYouTube(typed)) {
      RelaySource video =
          RelaySource.YouTube.parse(typed)
              .orElseThrow(
                  () ->
                      new Unusable(
                          "must be youtube: and then a channel id (UC…), an @handle or a video id"));
      return new Found(video, video.toString(), false, null);
    }
    ChannelName name = parse(typed, "must be like kick:some-slug, twitch:login or youtube:@handle");
    Optional<ChannelRecord> ours = ours(name);
    if (ours.isPresent()) {
      ChannelRecord channel = ours.get();
      return new Found(
          new RelaySource.Chat(channel.id()), nameOf(channel), channel.connected(), null);
    }
    if (name.platform() != Platform.TWITCH) {
      throw new Unusable(
          name + " is neither connected nor in WATCHED_CHANNELS, as the reconciler last read it");
    }
    User owner = lookUp(name);
    ChannelId id = new ChannelId(name.platform(), owner.id());
    // Under a new login it may be a channel of ours after all.
    boolean connected = channels.find(id).filter(ChannelRecord::connected).isPresent();
    return new Found(
        new RelaySource.Chat(id), "twitch:" + owner.login(), connected, connected ? null : owner);
  }

  static String nameOf(ChannelRecord channel) {
    String login = channel.owner().login();
    return login.isEmpty() ? channel.id().toString() : channel.id().platform().key() + ":" + login;
  }

  private Optional<ChannelRecord> ours(ChannelName name) {
    return channels
        .find(new ChannelId(name.platform(), name.name()))
        .or(
            () ->
                channels
                    .on(name.platform())
                    .filter(each -> each.ours() && name.names(name.platform(), each.owner()))
                    .findFirst())
        .filter(ChannelRecord::ours);
  }

  private User lookUp(ChannelName name) throws Unusable {
    String site = name.platform().title();
    if (!platforms.isOn(name.platform())) {
      throw new Unusable(site + " is off: its client id and secret are not set");
    }
    try {
      return platforms
          .directory(name.platform())
          .find(name.name())
          .orElseThrow(() -> new Unusable(site + " has no channel " + name.name()));
    } catch (ApiException e) {
      throw new Unusable(site + " could not be asked for " + name.name() + ": " + Log.describe(e));
    }
  }

  private static ChannelName parse(String typed, String form) throws Unusable {
    return ChannelName.parse(typed, null).orElseThrow(() -> new Unusable(form));
  }

  private static boolean namesYouTube(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).startsWith(RelaySource.YouTube.SITE);
  }
}
