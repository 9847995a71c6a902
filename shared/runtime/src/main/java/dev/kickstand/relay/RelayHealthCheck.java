package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.Grants;
import java.util.Optional;
import java.util.function.Function;

/** Works out whether a relay's lines can flow, from what is stored. It calls no platform. */
public record RelayHealthCheck(
    Channels channels,
    Grants grants,
    AccessPolicy accessPolicy,
    IrcRefusals irc,
    Function<RelaySource.YouTube, RelayHealth> youTube) {
  RelayHealth of(Relay relay) {
    Optional<ChannelRecord> target = channels.find(relay.to());
    if (target.filter(this::granted).isEmpty()) {
      return blockedHealth(relay.toName(), target);
    }
    if (relay.from() instanceof RelaySource.YouTube source) {
      return youTube.apply(source);
    }
    ChannelId id = ((RelaySource.Chat) relay.from()).channel();
    Optional<ChannelRecord> source = channels.find(id);
    if (source.filter(found -> found.connected() && relay.unapproved()).isPresent()) {
      return RelayHealth.waiting(
          "waits for " + relay.fromName() + " to allow it, on their dashboard's Relays page");
    }
    if (source.filter(found -> !mayRelayFrom(found, relay)).isPresent()) {
      return blockedHealth(relay.fromName(), source);
    }
    if (source.filter(ChannelRecord::ours).isPresent()) {
      return RelayHealth.relaying("relaying");
    }
    if (id.platform() != Platform.TWITCH) {
      return RelayHealth.blocked(
          relay.fromName() + " is neither connected nor in WATCHED_CHANNELS");
    }
    return irc.of(id)
        .map(why -> RelayHealth.blocked("Twitch's IRC refuses " + relay.fromName() + ": " + why))
        .orElseGet(
            () ->
                RelayHealth.waiting(
                    relay.fromName()
                        + " has not connected, so only `dev --live` reads it, over IRC"));
  }

  /** A channel whose grant has ended is not moderated either, so its chat stays where it is. */
  boolean mayRelayFrom(ChannelRecord source, Relay relay) {
    return source.connected()
        ? !relay.unapproved()
            && (granted(source) || (source.watched() && !accessPolicy.denies(source)))
        : !accessPolicy.denies(source);
  }

  boolean granted(ChannelRecord channel) {
    return channel.connected()
        && !accessPolicy.denies(channel)
        && grants.working(GrantId.of(channel.id())).isPresent();
  }

  private RelayHealth blockedHealth(String name, Optional<ChannelRecord> channel) {
    return RelayHealth.blocked(
        name
            + (channel.filter(accessPolicy::denies).isPresent()
                ? " is in " + AccessPolicy.DENIED
                : " must connect again"));
  }
}
