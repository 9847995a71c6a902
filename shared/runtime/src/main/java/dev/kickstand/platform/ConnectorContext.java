package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.config.Config;
import dev.kickstand.event.User;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;

/** What a connector works with during one invocation. Nothing is read until it is asked for. */
public interface ConnectorContext {
  Config config();

  Transport transport();

  Clock clock();

  Log log();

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
