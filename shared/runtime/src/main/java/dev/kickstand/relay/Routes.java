package dev.kickstand.relay;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.kickstand.Platform;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.Channels;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the relays that can carry lines now. */
public record Routes(
    RelayStore store,
    Channels channels,
    Checkup checkup,
    Function<ChannelRecord, Settings> settings) {

  /** The routes out of a channel. For one without relays this reads nothing. */
  public List<Route> outOf(ChannelRecord source, Settings ofSource) {
    return store
        .outOf(source.id(), ofSource)
        .filter(row -> checkup.passesOn(source, row.value()))
        .flatMap(
            row ->
                target(row.value())
                    .map(target -> new Route(row.value(), ofSource, target))
                    .stream())
        .toList();
  }

  /** The routes out of each Twitch channel that sends us no events, since it has not connected. */
  public Map<ChannelRecord, List<Route>> outOfStrangers() {
    return store
        .fromSite(Platform.TWITCH.key())
        .map(relay -> ((Source.Chat) relay.from()).channel())
        .distinct()
        .flatMap(id -> channels.find(id).stream())
        .filter(source -> !source.ours())
        .collect(toMap(source -> source, source -> outOf(source, settings.apply(source))));
  }

  public Map<Source.YouTube, List<Route>> outOfYouTube() {
    return store
        .fromSite(Source.YouTube.SITE)
        .flatMap(relay -> target(relay).map(target -> new Route(relay, target, target)).stream())
        .collect(groupingBy(route -> (Source.YouTube) route.relay().from()));
  }

  private Optional<Settings> target(Relay relay) {
    return channels.find(relay.to()).filter(checkup::granted).map(settings);
  }
}
