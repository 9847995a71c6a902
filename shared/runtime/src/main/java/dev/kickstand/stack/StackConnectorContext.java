package dev.kickstand.stack;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.config.Config;
import dev.kickstand.config.ConfigException;
import dev.kickstand.grant.GrantId;
import dev.kickstand.http.Transport;
import dev.kickstand.log.Log;
import dev.kickstand.platform.ConnectorContext;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the connectors may reach of the stack. */
final class StackConnectorContext implements ConnectorContext {
  private final Stack stack;
  private final Services services;
  private final @Nullable URI requestOrigin;

  StackConnectorContext(Stack stack, Services services, @Nullable URI requestOrigin) {
    this.stack = stack;
    this.services = services;
    this.requestOrigin = requestOrigin;
  }

  @Override
  public Config config() {
    return stack.config();
  }

  @Override
  public Transport transport() {
    return stack.transport(services.deadline());
  }

  @Override
  public Clock clock() {
    return stack.clock();
  }

  @Override
  public Log log() {
    return services.log();
  }

  @Override
  public TokenSource appToken(Platform platform) {
    return services.appTokens().of(platform);
  }

  @Override
  public TokenSource channelToken(ChannelId channel) {
    GrantId id = GrantId.of(channel);
    boolean onlyWatched =
        services.grants().working(id).isEmpty()
            && services.channels().find(channel).filter(ChannelRecord::watched).isPresent();
    return onlyWatched ? appToken(channel.platform()) : services.grants().tokens(id);
  }

  /** A stored grant counts only while the setting still names its account. */
  @Override
  public Optional<BotAccount> botAccount(Platform platform) {
    GrantId id = GrantId.ofBot(platform);
    return services
        .accessPolicy()
        .botAccount(platform)
        .flatMap(
            name ->
                services.grants().working(id).filter(grant -> name.names(platform, grant.user())))
        .map(grant -> new BotAccount(grant.user(), services.grants().tokens(id)));
  }

  /** A routed function cannot be told the API's address, which would be a cycle. It sees it. */
  @Override
  public URI publicUrl() {
    return config()
        .origin("PUBLIC_URL")
        .or(() -> Optional.ofNullable(requestOrigin))
        .or(() -> stack.environment().origin(Resource.API_URL.name()))
        .orElseThrow(() -> new ConfigException("PUBLIC_URL is not set"));
  }

  @Override
  public String secret(String purpose) {
    return stack.key().derive(purpose);
  }
}
