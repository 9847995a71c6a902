package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The app's event subscriptions, managed with the app token. A failed listing throws. */
public interface SubscriptionApi {
  /** Every channel's subscriptions that deliver to this stack. */
  List<Subscription> list();

  List<Subscription> list(ChannelId channel);

  /**
   * Subscribes, and returns the platform's reason for each topic that it did not accept.
   *
   * @param conditions the fields that are to name the channel, where they are not the usual ones
   */
  Map<Topic, String> create(
      ChannelId channel, Set<Topic> topics, Map<Topic, List<String>> conditions);

  default Map<Topic, String> create(ChannelId channel, Set<Topic> topics) {
    return create(channel, topics, Map.of());
  }

  void delete(List<String> ids);

  /** Fixes the subscriptions that belong to the app and to no channel, which are never listed. */
  default void fixOwn() {}

  /** A listed subscription. */
  record Subscription(String id, ChannelId channel, Topic topic, State state, Instant createdAt) {}

  /** What the reconciler should make of a subscription, from the best state to the worst. */
  enum State {
    WORKING,
    /** The platform is still checking the endpoint. Wait. */
    PENDING,
    /** It delivers, but under an old secret or account. It goes once its successor works. */
    OUTDATED,
    /** The platform no longer offers the topic, so a new one would fail too. */
    RETIRED,
    /** It will deliver nothing, and must be deleted before it can be replaced. */
    BROKEN
  }
}
