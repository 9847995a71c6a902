package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.platform.ChatApi;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a target's chat limits that its relays may use.
 *
 * @param rateLimits the platform's own buckets with lower ceilings, and one that spreads the
 *     messages
 */
record RelayRateLimit(List<ChatApi.RateLimit> rateLimits) {
  /** A relay stops when a bucket is four fifths full, so a reply always finds a slot. */
  private static final int KEPT_FOR_REPLIES = 5;

  private static final Duration INTERVAL = Duration.ofMillis(1500);
  private static final int MESSAGES_PER_INTERVAL = 7;

  /** Kick publishes no limit, so it gets what Twitch allows anyone: 20 messages in 30 seconds. */
  private static final int MESSAGES_PER_INTERVAL_IF_UNKNOWN = 1;

  private static final int MESSAGE_CHARS = 500;

  static RelayRateLimit of(ChannelId target, List<ChatApi.RateLimit> limits) {
    ChatApi.RateLimit perInterval =
        new ChatApi.RateLimit(
            RelayLine.group(target),
            limits.isEmpty() ? MESSAGES_PER_INTERVAL_IF_UNKNOWN : MESSAGES_PER_INTERVAL,
            INTERVAL);
    return new RelayRateLimit(
        Stream.concat(limits.stream().map(RelayRateLimit::share), Stream.of(perInterval)).toList());
  }

  /** About how much text can be posted in this time. */
  long charsIn(Duration time) {
    return MESSAGE_CHARS
        * rateLimits.stream()
            .mapToLong(
                rateLimit -> rateLimit.messages() * time.toMillis() / rateLimit.window().toMillis())
            .min()
            .orElseThrow();
  }

  /** A limit of one message has no slot to spare, so there a reply gets a head start. */
  private static ChatApi.RateLimit share(ChatApi.RateLimit limit) {
    if (limit.messages() == 1) {
      return new ChatApi.RateLimit(limit.bucket(), 1, limit.window().multipliedBy(3).dividedBy(2));
    }
    return new ChatApi.RateLimit(
        limit.bucket(), limit.messages() - limit.messages() / KEPT_FOR_REPLIES, limit.window());
  }
}
