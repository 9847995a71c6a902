package dev.kickstand.local.eventsub;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import dev.kickstand.simulator.twitch.Subscription;
import dev.kickstand.twitch.TwitchEventSubClient;
import dev.kickstand.twitch.TwitchSubscriptions;
import dev.kickstand.twitch.connector.Conditions;
import dev.kickstand.twitch.connector.TwitchConnector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The subscriptions on this process's sockets. Each is managed with its streamer's token. */
public record SocketSubscriptions(TwitchSockets sockets, ConnectorContext context)
    implements SubscriptionApi {
  /** A channel's subscriptions on the chosen sessions, whichever process holds those. */
  public static List<Subscription> listed(
      ChannelId channel, ConnectorContext context, Predicate<String> sessionIds) {
    return TwitchConnector.client(channel, context)
        .subscriptions()
        .list()
        .filter(each -> sessionIds.test(each.transport().sessionId()))
        .map(
            each ->
                new Subscription(
                    channel + " " + each.id(),
                    channel,
                    new Topic(each.type(), each.version()),
                    state(each),
                    each.createdAt()))
        .distinct()
        .toList();
  }

  @Override
  public List<Subscription> list() {
    return sockets.channels().stream().flatMap(channel -> list(channel).stream()).toList();
  }

  /** Those of an earlier session are left out: they ended with it, and Twitch clears them away. */
  @Override
  public List<Subscription> list(ChannelId channel) {
    try {
      return sockets
          .find(channel)
          .map(session -> listed(channel, context, session::hasSessionId))
          .orElse(List.of());
    } catch (ApiException.NeedsReconnect noGrant) {
      // Without a token nothing can be deleted, but closing the socket ends them all.
      sockets.close(channel);
      return List.of();
    }
  }

  @Override
  public Map<Topic, String> create(
      ChannelId channel, Set<Topic> topics, Map<Topic, List<String>> conditions) {
    TwitchEventSubClient session = sockets.open(channel);
    Map<Topic, String> refusals = new HashMap<>();
    for (Topic topic : topics) {
      try {
        api(channel)
            .createOnSocket(
                topic.type(),
                topic.version(),
                Conditions.of(topic, channel, conditions),
                session.sessionId());
      } catch (ApiException.Refused e) {
        refusals.put(topic, e.reason());
      }
    }
    return refusals;
  }

  /** Takes the ids of a listing, which start with the channel whose token can delete them. */
  @Override
  public void delete(List<String> ids) {
    for (String id : ids) {
      String[] parts = id.split(" ", 2);
      api(ChannelId.parse(parts[0])).delete(parts[1]);
    }
  }

  private TwitchSubscriptions api(ChannelId channel) {
    return TwitchConnector.client(channel, context).subscriptions();
  }

  private static State state(TwitchSubscriptions.Subscription listed) {
    return switch (listed.status()) {
      case "enabled" -> State.WORKING;
      case "version_removed" -> State.RETIRED;
      default -> State.BROKEN;
    };
  }
}
