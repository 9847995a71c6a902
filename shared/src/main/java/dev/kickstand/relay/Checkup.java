package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.Grants;
import java.util.Optional;
import java.util.function.Function;

/** Works out whether a relay's lines can flow, from what is stored. It calls no platform. */
public record Checkup(Channels channels, Grants grants, Function<Source.YouTube, Health> youTube) {

  Health of(Relay relay) {
    if (channels.find(relay.to()).filter(this::granted).isEmpty()) {
      return Health.blocked(relay.toName() + " must connect again");
    }
    if (relay.from() instanceof Source.YouTube source) {
      return youTube.apply(source);
    }
    ChannelId source = ((Source.Chat) relay.from()).channel();
    Optional<ChannelRecord> ours = channels.find(source).filter(ChannelRecord::ours);
    if (ours.isPresent()) {
      return heard(ours.get())
          ? Health.relaying("relaying")
          : Health.blocked(relay.fromName() + " must connect again");
    }
    return source.platform() == Platform.TWITCH
        ? Health.waiting(
            relay.fromName() + " has not connected, so only `dev --live` reads it, over IRC")
        : Health.blocked(relay.fromName() + " is neither connected nor in WATCHED_CHANNELS");
  }

  /** A channel whose grant has ended is not moderated either, so its chat stays where it is. */
  boolean heard(ChannelRecord source) {
    return source.watched() || granted(source);
  }

  boolean granted(ChannelRecord channel) {
    return channel.connected() && grants.working(GrantId.of(channel.id())).isPresent();
  }
}
