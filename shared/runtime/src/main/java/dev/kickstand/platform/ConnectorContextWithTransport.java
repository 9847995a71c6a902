package dev.kickstand.platform;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.config.Config;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;

/** A context whose calls go through another transport. Tokens still come the usual way. */
record ConnectorContextWithTransport(ConnectorContext base, Transport transport)
    implements ConnectorContext {
  @Override
  public Config config() {
    return base.config();
  }

  @Override
  public Clock clock() {
    return base.clock();
  }

  @Override
  public Log log() {
    return base.log();
  }

  @Override
  public TokenSource appToken(Platform platform) {
    return base.appToken(platform);
  }

  @Override
  public TokenSource channelToken(ChannelId channel) {
    return base.channelToken(channel);
  }

  @Override
  public Optional<BotAccount> botAccount(Platform platform) {
    return base.botAccount(platform);
  }

  @Override
  public URI publicUrl() {
    return base.publicUrl();
  }

  @Override
  public String secret(String purpose) {
    return base.secret(purpose);
  }
}
