package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Posting to a platform's chat. */
public interface ChatApi {
  /** Whether the text is within the platform's limits for one message. */
  boolean fits(String text);

  /** Who posts in this channel. Absent for the app's own bot, whose id the platform withholds. */
  Optional<String> authorId(ChannelId channel);

  /**
   * Posts one message.
   *
   * @param announce called with the exact text before each try, so that its echo is recognised
   * @return the message's id, or an empty string if the platform gave none
   * @throws ApiException.Refused also when the platform answers that the message was not sent
   */
  String send(ChannelId channel, String text, @Nullable String replyTo, Consumer<String> announce);

  /** The limits that a message to this channel counts against. */
  default List<Pace> paces(ChannelId channel) {
    return List.of();
  }

  /**
   * At most so many messages in any window, over everything that names the same bucket.
   *
   * @param sharer the channel that asks, where channels compete for the bucket
   */
  record Pace(String bucket, int messages, Duration window, @Nullable ChannelId sharer) {
    public Pace(String bucket, int messages, Duration window) {
      this(bucket, messages, window, null);
    }
  }
}
