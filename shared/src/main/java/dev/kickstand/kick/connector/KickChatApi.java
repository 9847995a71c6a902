package dev.kickstand.kick.connector;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.ApiException;
import dev.kickstand.kick.KickChat;
import dev.kickstand.platform.Access;
import dev.kickstand.platform.ChatApi;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Posts as the streamer if they chose so, else as the operator's bot account or the app's bot. */
final class KickChatApi implements ChatApi {
  private static final String CALL = "POST /public/v1/chat";
  private static final String MEND =
      " (create the app's bot in Kick's developer settings, or set KICK_BOT_ACCOUNT)";

  private final Access access;

  KickChatApi(Access access) {
    this.access = access;
  }

  @Override
  public boolean fits(String text) {
    return text.codePointCount(0, text.length()) <= KickChat.MAX_LENGTH;
  }

  @Override
  public Optional<String> authorId(ChannelId channel) {
    return access.postsAsStreamer(channel)
        ? Optional.of(channel.userId())
        : access.botAccount(Platform.KICK).map(bot -> bot.user().id());
  }

  /** Tries again only after a refusal, which is proof that nothing was posted. */
  @Override
  public String send(
      ChannelId channel, String text, @Nullable String replyTo, Consumer<String> announce) {
    String line = text;
    String parent = replyTo;
    boolean simplified = false;
    while (true) {
      announce.accept(line);
      try {
        return post(channel, line, parent);
      } catch (ApiException.Refused refusal) {
        if (!simplified && refusal.reason().contains("MAX_SPECIAL_CHARS_ERROR")) {
          line = PlainText.of(text).orElseThrow(() -> refusal);
          simplified = true;
        } else if (parent != null && parentIsGone(refusal)) {
          parent = null;
        } else {
          throw refusal;
        }
      }
    }
  }

  private String post(ChannelId channel, String text, @Nullable String replyTo) {
    Clients clients = new Clients(access);
    if (access.postsAsStreamer(channel)) {
      return clients.ofChannel(channel).chat().sendAsUser(Clients.number(channel), text, replyTo);
    }
    Optional<Access.BotAccount> bot = access.botAccount(Platform.KICK);
    if (bot.isPresent()) {
      return clients
          .with(bot.get().token())
          .chat()
          .sendAsUser(Clients.number(channel), text, replyTo);
    }
    try {
      return clients.ofChannel(channel).chat().sendAsBot(text, replyTo);
    } catch (ApiException.Refused refusal) {
      boolean noAppBot = refusal.status() == 404 || refusal.reason().contains("Channel not found");
      throw noAppBot
          ? new ApiException.Refused(CALL, refusal.status(), refusal.reason() + MEND)
          : refusal;
    } catch (ApiException.OutcomeUnknown failure) {
      // Some apps get a 500 for every post as their bot, while posts as an account work.
      throw failure.status() == 500
          ? new ApiException.OutcomeUnknown(CALL, 500, failure.reason() + MEND)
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
