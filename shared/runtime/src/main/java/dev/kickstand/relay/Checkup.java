package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.channel.Admission;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.Grants;
import java.util.Optional;
import java.util.function.Function;

/** Works out whether a relay's lines can flow, from what is stored. It calls no platform. */
public record Checkup(
    Channels channels,
    Grants grants,
    Admission admission,
    IrcRefusals irc,
    Function<Source.YouTube, Health> youTube) {
  Health of(Relay relay) {
    Optional<ChannelRecord> target = channels.find(relay.to());
    if (target.filter(this::granted).isEmpty()) {
      return shutOut(relay.toName(), target);
    }
    if (relay.from() instanceof Source.YouTube source) {
      return youTube.apply(source);
    }
    ChannelId id = ((Source.Chat) relay.from()).channel();
    Optional<ChannelRecord> source = channels.find(id);
    if (source.filter(found -> found.connected() && relay.unapproved()).isPresent()) {
      return Health.waiting(
          "waits for " + relay.fromName() + " to allow it, on their dashboard's Relays page");
    }
    if (source.filter(found -> !passesOn(found, relay)).isPresent()) {
      return shutOut(relay.fromName(), source);
    }
    if (source.filter(ChannelRecord::ours).isPresent()) {
      return Health.relaying("relaying");
    }
    if (id.platform() != Platform.TWITCH) {
      return Health.blocked(relay.fromName() + " is neither connected nor in WATCHED_CHANNELS");
    }
    return irc.of(id)
        .map(why -> Health.blocked("Twitch's IRC refuses " + relay.fromName() + ": " + why))
        .orElseGet(
            () ->
                Health.waiting(
                    relay.fromName()
                        + " has not connected, so only `dev --live` reads it, over IRC"));
  }

  /** A channel whose grant has ended is not moderated either, so its chat stays where it is. */
  boolean passesOn(ChannelRecord source, Relay relay) {
    return source.connected()
        ? !relay.unapproved()
            && (granted(source) || (source.watched() && !admission.denies(source)))
        : !admission.denies(source);
  }

  boolean granted(ChannelRecord channel) {
    return channel.connected()
        && !admission.denies(channel)
        && grants.working(GrantId.of(channel.id())).isPresent();
  }

  private Health shutOut(String name, Optional<ChannelRecord> channel) {
    return Health.blocked(
        name
            + (channel.filter(admission::denies).isPresent()
                ? " is in " + Admission.DENIED
                : " must connect again"));
  }
}
