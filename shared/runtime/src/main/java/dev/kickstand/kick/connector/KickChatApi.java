package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.kick.KickChat;
import dev.kickstand.platform.ChatApi;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.StackIdentity;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Posts as the operator's bot account, or else as the app's bot, unless told to be the streamer.
 */
record KickChatApi(ConnectorContext context, boolean streamer) implements ChatApi {
  private static final String CALL = "POST /public/v1/chat";
  private static final String FIX =
      " (create the app's bot in Kick's developer settings, or set KICK_BOT_ACCOUNT)";

  @Override
  public boolean fits(String text) {
    return text.codePointCount(0, text.length()) <= KickChat.MAX_LENGTH;
  }

  @Override
  public Optional<String> authorId(ChannelId channel) {
    return streamer
        ? Optional.of(channel.userId())
        : context.identity().botAccount(Platform.KICK).map(bot -> bot.user().id());
  }

  @Override
  public ChatApi asStreamer() {
    return new KickChatApi(context, true);
  }

  /** Tries again only after a refusal, which is proof that nothing was posted. */
  @Override
  public String send(
      ChannelId channel, String text, @Nullable Parent replyTo, Consumer<String> announce) {
    String body = text;
    boolean simplified = false;
    boolean parentDeleted = false;
    while (true) {
      String line = parentDeleted && replyTo != null ? replyTo.addressed(body, this::fits) : body;
      announce.accept(line);
      try {
        return post(channel, line, parentDeleted || replyTo == null ? null : replyTo.messageId());
      } catch (ApiException.Refused refusal) {
        if (!simplified && refusal.reason().contains("MAX_SPECIAL_CHARS_ERROR")) {
          body = PlainText.of(text).orElseThrow(() -> refusal);
          simplified = true;
        } else if (replyTo != null && !parentDeleted && parentIsGone(refusal)) {
          parentDeleted = true;
        } else {
          throw refusal;
        }
      }
    }
  }

  /** Kick lists no codes. These are its website's, and slow mode has come as a bare 403. */
  @Override
  public Cause causeOf(ApiException failure) {
    String reason = failure.reason();
    if (failure instanceof ApiException.TryLater) {
      return Cause.OTHER;
    } else if (reason.toUpperCase(Locale.ROOT).contains("BANNED")) {
      return Cause.BANNED;
    } else if (failure.status() == 401
        || reason.endsWith(FIX)
        || reason.contains("FOLLOWERS_ONLY")
        || reason.contains("SUBSCRIBERS_ONLY")) {
      return Cause.SPEAKER;
    }
    return reason.contains("SLOW_MODE") || (failure.status() == 403 && !reason.contains("_ERROR"))
        ? Cause.SLOW_MODE
        : Cause.OTHER;
  }

  private String post(ChannelId channel, String text, @Nullable String replyTo) {
    ClientFactory clients = new ClientFactory(context);
    if (streamer) {
      return clients
          .ofChannel(channel)
          .chat()
          .sendAsUser(ClientFactory.number(channel), text, replyTo);
    }
    Optional<StackIdentity.BotAccount> bot = context.identity().botAccount(Platform.KICK);
    if (bot.isPresent()) {
      return clients
          .with(bot.get().token())
          .chat()
          .sendAsUser(ClientFactory.number(channel), text, replyTo);
    }
    try {
      return clients.ofChannel(channel).chat().sendAsBot(text, replyTo);
    } catch (ApiException.Refused refusal) {
      boolean noAppBot = refusal.status() == 404 || refusal.reason().contains("Channel not found");
      throw noAppBot
          ? new ApiException.Refused(CALL, refusal.status(), refusal.reason() + FIX)
          : refusal;
    } catch (ApiException.OutcomeUnknown failure) {
      // Some apps get a 500 for every post as their bot, while posts as an account work.
      throw failure.status() == 500
          ? new ApiException.OutcomeUnknown(CALL, 500, failure.reason() + FIX)
          : failure;
    }
  }

  /** Kick does not document its answer, so a 400 that gives no cause may mean this too. */
  private static boolean parentIsGone(ApiException refusal) {
    return refusal.status() == 404
        || refusal.reason().contains("ORIGINAL_MESSAGE_NOT_FOUND")
        || (refusal.status() == 400
            && refusal.reason().matches("(?i)((bad|invalid) request(: )?)+"));
  }
}
