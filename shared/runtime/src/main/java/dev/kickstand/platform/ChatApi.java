package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Posting to a platform's chat, under one name. */
public interface ChatApi {
  /** Whether the text is within the platform's limits for one message. */
  boolean fits(String text);

  /** Who posts in this channel. Absent for the app's own bot, whose id the platform withholds. */
  Optional<String> authorId(ChannelId channel);

  /** The same, under each channel's own streamer's name. */
  ChatApi asStreamer();

  /**
   * Posts one message.
   *
   * @param announce called with the exact text before each try, so that its echo is recognised
   * @return the message's id, or an empty string if the platform gave none
   * @throws ApiException.Refused also when the platform answers that the message was not sent
   */
  String send(ChannelId channel, String text, @Nullable Parent replyTo, Consumer<String> announce);

  /** What a failure of {@link #send} means. */
  Cause causeOf(ApiException failure);

  /** The limits that a message to this channel counts against. */
  default List<RateLimit> rateLimits(ChannelId channel) {
    return List.of();
  }

  /** The names are stored. */
  enum Cause {
    /** The platform does not let this name post, where the streamer's might. */
    SPEAKER,
    /** A moderator has silenced this name. */
    BANNED,
    /** It may post again in a moment. */
    SLOW_MODE,
    /** It has just posted the same text. */
    DUPLICATE,
    /** Anything about this line or this call alone. */
    OTHER
  }

  /**
   * The line that a message answers.
   *
   * @param author empty if it is not known
   */
  record Parent(String messageId, String author) {
    /** For when that line is gone, so that the answer still says whom it is for. */
    public String addressed(String text, Predicate<String> fits) {
      String mention = "@" + author;
      boolean named =
          (text + " ")
              .toLowerCase(Locale.ROOT)
              .matches("(?s)" + Pattern.quote(mention.toLowerCase(Locale.ROOT)) + "[\\s,:].*");
      return author.isBlank() || named || !fits.test(mention + " " + text)
          ? text
          : mention + " " + text;
    }
  }

  /**
   * At most so many messages in any window, over everything that names the same bucket.
   *
   * @param sharer the channel that asks, where channels compete for the bucket
   */
  record RateLimit(String bucket, int messages, Duration window, @Nullable ChannelId sharer) {
    public RateLimit(String bucket, int messages, Duration window) {
      this(bucket, messages, window, null);
    }
  }
}
