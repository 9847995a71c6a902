package dev.kickstand.dashboard.relay;

import dev.kickstand.Platform;
import dev.kickstand.channel.AccessPolicy;
import dev.kickstand.channel.ChannelName;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.dashboard.page.PageContext;
import dev.kickstand.dashboard.page.TextFormat;
import dev.kickstand.platform.Platforms;
import dev.kickstand.relay.RelaySource;
import dev.kickstand.relay.RelayStatus;
import dev.kickstand.relay.Relays;
import dev.kickstand.youtube.YouTubeSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The chats that can be brought into a channel. Other streamers' connected channels are not named.
 */
public record SourceChoices(
    Relays relays,
    Platforms platforms,
    Channels channels,
    AccessPolicy policy,
    YouTubeSettings youTube) {
  /**
   * The labels by their values, each of which is a channel's id, or a site whose channel is typed.
   */
  Map<String, String> of(PageContext context) {
    Map<String, String> choices = new LinkedHashMap<>();
    context.session().channels().stream()
        .filter(own -> !own.id().equals(context.id()))
        .forEach(
            own ->
                choices.put(
                    own.id().toString(),
                    "Your " + own.id().platform().title() + " channel, " + TextFormat.name(own)));
    watched()
        .forEach(
            other ->
                choices.put(
                    other.id().toString(),
                    TextFormat.name(other) + " on " + other.id().platform().title()));
    relays.of(context.id()).stream()
        .map(RelayStatus::relay)
        .filter(relay -> relay.to().equals(context.id()))
        .forEach(relay -> choices.remove(relay.from().toString()));
    choices.put(
        RelaySource.YouTube.SITE,
        "A YouTube channel or stream" + (youTube.isOn() ? "" : " (not set up)"));
    if (platforms.isOn(Platform.TWITCH)) {
      choices.put(Platform.TWITCH.key(), "Another Twitch channel");
    }
    return choices;
  }

  /** What it takes for the chats that are not ready. */
  String hint(PageContext context) {
    List<String> sentences = new ArrayList<>();
    Stream.of(Platform.values())
        .filter(platforms::isOn)
        .filter(
            platform ->
                context.session().channels().stream()
                    .noneMatch(own -> own.id().platform() == platform))
        .forEach(
            platform ->
                sentences.add(
                    "Link your "
                        + platform.title()
                        + " channel under Account, and it is offered here."));
    if (!youTube.isOn()) {
      sentences.add("YouTube needs the operator to set " + YouTubeSettings.KEY + ".");
    }
    if (platforms.isOn(Platform.TWITCH)) {
      sentences.add(
          "Another Twitch channel is relayed once its streamer has connected and allowed it.");
    }
    return String.join(" ", sentences);
  }

  private Stream<ChannelRecord> watched() {
    return policy.watched().stream()
        .map(ChannelName::platform)
        .distinct()
        .flatMap(channels::on)
        .filter(each -> each.watched() && !each.connected() && !policy.denies(each));
  }
}
