package dev.kickstand.twitch.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.twitch.TwitchChat;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Posts as the operator's bot account, or else as the streamer. It uses the app token, which earns
 * the bot badge and keeps a line out of the other channels of a shared chat.
 */
record TwitchChatApi(ConnectorContext context, boolean streamer) implements ChatApi {
  /** Twitch's 30 seconds and 1 second, with room for a slow call to land in the next window. */
  private static final Duration WINDOW = Duration.ofSeconds(32);

  private static final Duration GAP = Duration.ofMillis(1100);

  /** Twitch keeps no list of its drop codes, so their words are matched. */
  private static final Pattern BANNED =
      Pattern.compile("(?i)banned|timed.?out|warned|suspended|channel_blocked");

  private static final Pattern NOT_ADMITTED =
      Pattern.compile("(?i)verif|follower|subs.?only|subscriber");

  @Override
  public boolean fits(String text) {
    return TwitchChat.withoutCommand(text).length() <= TwitchChat.MAX_LENGTH;
  }

  @Override
  public Optional<String> authorId(ChannelId channel) {
    return Optional.of(speaker(channel));
  }

  @Override
  public ChatApi asStreamer() {
    return new TwitchChatApi(context, true);
  }

  @Override
  public String send(
      ChannelId channel, String text, @Nullable Parent replyTo, Consumer<String> announce) {
    TwitchChat chat = new ClientFactory(context).ofApp().chat();
    String line = TwitchChat.withoutCommand(text);
    announce.accept(line);
    try {
      return chat.send(
          channel.userId(), speaker(channel), line, replyTo == null ? null : replyTo.messageId());
    } catch (ApiException.Refused refusal) {
      if (replyTo == null || refusal.status() != 400) {
        throw refusal;
      }
      // The line that it answers has been deleted. Nothing was posted, so this cannot double it.
      return send(channel, replyTo.addressed(text, this::fits), null, announce);
    }
  }

  /** A 403 that gives no cause is how Twitch answers a banned sender. */
  @Override
  public Cause causeOf(ApiException failure) {
    String reason = failure.reason();
    if (failure instanceof ApiException.TryLater
        || failure instanceof ApiException.OutcomeUnknown) {
      return Cause.OTHER;
    } else if (BANNED.matcher(reason).find()) {
      return Cause.BANNED;
    } else if (failure.status() == 401 || NOT_ADMITTED.matcher(reason).find()) {
      return Cause.SPEAKER;
    } else if (reason.matches("(msg_)?slow.*")) {
      return Cause.SLOW_MODE;
    } else if (reason.startsWith("msg_duplicate")) {
      return Cause.DUPLICATE;
    }
    return failure.status() == 403 ? Cause.BANNED : Cause.OTHER;
  }

  /**
   * The bot account keeps a plain user's limits even where it is a moderator: that rank can go at
   * any moment, and going over silences the account in every channel for an hour.
   */
  @Override
  public List<RateLimit> rateLimits(ChannelId channel) {
    String speaker = speaker(channel);
    String account = "twitch:" + speaker;
    return botId().equals(Optional.of(speaker))
        ? List.of(
            new RateLimit(account, 20, WINDOW, channel),
            new RateLimit(account + ":" + channel.userId(), 1, GAP))
        : List.of(new RateLimit(account, 100, WINDOW));
  }

  private String speaker(ChannelId channel) {
    return streamer ? channel.userId() : botId().orElse(channel.userId());
  }

  private Optional<String> botId() {
    return context.identity().botAccount(Platform.TWITCH).map(bot -> bot.user().id());
  }
}
