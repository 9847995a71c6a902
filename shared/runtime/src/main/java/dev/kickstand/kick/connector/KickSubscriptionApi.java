package dev.kickstand.kick.connector;

import static java.util.Objects.requireNonNullElse;

import dev.kickstand.ChannelId;
import dev.kickstand.kick.KickSubscriptions;
import dev.kickstand.platform.SubscriptionApi;
import dev.kickstand.platform.Topic;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Subscriptions, by the app token: a streamer's own stops working when they disconnect the app. */
record KickSubscriptionApi(ClientFactory clients) implements SubscriptionApi {

  @Override
  public List<Subscription> list() {
    return api().list().stream().map(KickSubscriptionApi::common).toList();
  }

  @Override
  public List<Subscription> list(ChannelId channel) {
    return api().list(ClientFactory.number(channel)).stream()
        .map(KickSubscriptionApi::common)
        // The caller deletes from this list, so it does not rest on Kick's filter alone.
        .filter(each -> each.channel().equals(channel))
        .toList();
  }

  @Override
  public Map<Topic, String> create(
      ChannelId channel, Set<Topic> topics, Map<Topic, List<String>> conditions) {
    List<KickSubscriptions.Type> types =
        topics.stream()
            .map(
                topic ->
                    new KickSubscriptions.Type(topic.type(), Integer.parseInt(topic.version())))
            .toList();
    return api().create(ClientFactory.number(channel), types).stream()
        .filter(result -> !result.succeeded())
        .collect(
            Collectors.toMap(
                result -> topic(result.name(), result.version()), KickSubscriptions.Result::error));
  }

  @Override
  public void delete(List<String> ids) {
    api().delete(ids);
  }

  private KickSubscriptions api() {
    return clients.ofApp().subscriptions();
  }

  /** Kick lists no status, so whatever is listed counts as working. */
  private static Subscription common(KickSubscriptions.Subscription listed) {
    return new Subscription(
        listed.id(),
        ChannelId.kick(listed.broadcasterUserId()),
        topic(listed.event(), listed.version()),
        State.WORKING,
        requireNonNullElse(listed.createdAt(), Instant.EPOCH));
  }

  private static Topic topic(String name, int version) {
    return new Topic(name, Integer.toString(version));
  }
}
