package dev.kickstand.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One batch of gifted subscriptions.
 *
 * <p>Kick also announces gifts whose payment failed, and again on each attempt. Nothing tells them
 * from paid ones, so give nothing of value for this event alone.
 *
 * @param gifter null when anonymous
 * @param recipients empty where the platform does not name them
 */
public record SubscriptionsGifted(
    Origin origin, @Nullable User gifter, int count, List<User> recipients) implements Event {
  public SubscriptionsGifted {
    recipients = List.copyOf(recipients);
  }
}
