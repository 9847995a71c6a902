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
public record RelayRoutes(
    RelayStore store,
    Channels channels,
    RelayHealthCheck healthCheck,
    Function<ChannelRecord, Settings> settings) {

  /** The routes out of a channel. For one without relays this reads nothing. */
  public List<RelayRoute> outOf(ChannelRecord source, Settings ofSource) {
    return store
        .outOf(source.id(), ofSource)
        .filter(row -> healthCheck.mayRelayFrom(source, row.value()))
        .flatMap(
            row ->
                target(row.value())
                    .map(target -> new RelayRoute(row.value(), ofSource, target))
                    .stream())
        .toList();
  }

  /** The routes out of each Twitch channel that sends us no events, since it has not connected. */
  public Map<ChannelRecord, List<RelayRoute>> outOfUnconnected() {
    return store
        .fromSite(Platform.TWITCH.key())
        .map(relay -> ((RelaySource.Chat) relay.from()).channel())
        .distinct()
        .flatMap(id -> channels.find(id).stream())
        .filter(source -> !source.ours())
        .collect(toMap(source -> source, source -> outOf(source, settings.apply(source))));
  }

  public Map<RelaySource.YouTube, List<RelayRoute>> outOfYouTube() {
    return store
        .fromSite(RelaySource.YouTube.SITE)
        .flatMap(
            relay -> target(relay).map(target -> new RelayRoute(relay, target, target)).stream())
        .collect(groupingBy(route -> (RelaySource.YouTube) route.relay().from()));
  }

  private Optional<Settings> target(Relay relay) {
    return channels.find(relay.to()).filter(healthCheck::granted).map(settings);
  }
}
