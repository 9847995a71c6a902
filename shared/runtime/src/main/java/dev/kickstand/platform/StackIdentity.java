package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.event.User;
import java.net.URI;
import java.util.Optional;

/** How the platforms know a stack: its tokens, address and secrets. Each is read when asked for. */
public interface StackIdentity {
  TokenSource appToken(Platform platform);

  /** The streamer's token, or the app's for a channel that is only watched. */
  TokenSource channelToken(ChannelId channel);

  /** The bot account, if the operator named one and its grant works. */
  Optional<BotAccount> botAccount(Platform platform);

  /** Where the platforms reach this stack. */
  URI publicUrl();

  /** 43 URL-safe characters that only this stack knows, the same for the same purpose. */
  String secret(String purpose);

  /** An account that speaks for the bot in every channel. */
  record BotAccount(User user, TokenSource token) {}
}
