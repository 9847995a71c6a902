package dev.kickstand.relay;

import dev.kickstand.ChannelId;
import dev.kickstand.platform.ChatApi;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a target's chat limits that its relays may use.
 *
 * @param paces the platform's own buckets with lower ceilings, and one that spreads the messages
 */
record RelayRateLimit(List<ChatApi.Pace> paces) {
  /** A relay stops when a bucket is four fifths full, so a reply always finds a slot. */
  private static final int KEPT_FOR_REPLIES = 5;

  private static final Duration BEAT = Duration.ofMillis(1500);
  private static final int MESSAGES_A_BEAT = 7;

  /** Kick publishes no limit, so it gets what Twitch allows anyone: 20 messages in 30 seconds. */
  private static final int MESSAGES_A_BEAT_IF_UNKNOWN = 1;

  private static final int MESSAGE_CHARS = 500;

  static RelayRateLimit of(ChannelId target, List<ChatApi.Pace> limits) {
    ChatApi.Pace beat =
        new ChatApi.Pace(
            RelayLine.group(target),
            limits.isEmpty() ? MESSAGES_A_BEAT_IF_UNKNOWN : MESSAGES_A_BEAT,
            BEAT);
    return new RelayRateLimit(
        Stream.concat(limits.stream().map(RelayRateLimit::share), Stream.of(beat)).toList());
  }

  /** About how much text can be posted in this time. */
  long charsIn(Duration time) {
    return MESSAGE_CHARS
        * paces.stream()
            .mapToLong(pace -> pace.messages() * time.toMillis() / pace.window().toMillis())
            .min()
            .orElseThrow();
  }

  /** A limit of one message has no slot to spare, so there a reply gets a head start. */
  private static ChatApi.Pace share(ChatApi.Pace limit) {
    if (limit.messages() == 1) {
      return new ChatApi.Pace(limit.bucket(), 1, limit.window().multipliedBy(3).dividedBy(2));
    }
    return new ChatApi.Pace(
        limit.bucket(), limit.messages() - limit.messages() / KEPT_FOR_REPLIES, limit.window());
  }
}
