package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The app's event subscriptions, managed with the app token. A failed listing throws. */
public interface SubscriptionApi {
  List<Subscription> list();

  List<Subscription> list(ChannelId channel);

  /** Subscribes, and returns the platform's reason for each topic that it did not accept. */
  Map<Topic, String> create(ChannelId channel, Set<Topic> topics);

  void delete(List<String> ids);

  /**
   * A listed subscription.
   *
   * @param working false if it is listed but will deliver nothing, and must be replaced
   */
  record Subscription(
      String id, ChannelId channel, Topic topic, boolean working, Instant createdAt) {}
}
