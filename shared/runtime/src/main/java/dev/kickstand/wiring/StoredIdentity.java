package dev.kickstand.wiring;

import dev.kickstand.ChannelId;
import dev.kickstand.Platform;
import dev.kickstand.api.TokenSource;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.config.ConfigException;
import dev.kickstand.grant.AppTokens;
import dev.kickstand.grant.GrantId;
import dev.kickstand.grant.Grants;
import dev.kickstand.platform.StackIdentity;
import dev.kickstand.stack.Resource;
import java.net.URI;
import java.util.Optional;
import java.util.function.Supplier;

/** The identity that a stack's tables and secrets hold. */
record StoredIdentity(
    InvocationContext invocation, StoreWiring stores, Supplier<StoredIdentity.TokenCaches> tokens)
    implements StackIdentity {

  /** The tokens that one invocation has read. */
  record TokenCaches(Grants grants, AppTokens app) {}

  @Override
  public TokenSource appToken(Platform platform) {
    return tokens.get().app().of(platform);
  }

  @Override
  public TokenSource channelToken(ChannelId channel) {
    Grants grants = tokens.get().grants();
    GrantId id = GrantId.of(channel);
    boolean onlyWatched =
        grants.working(id).isEmpty()
            && stores.channels().find(channel).filter(ChannelRecord::watched).isPresent();
    return onlyWatched ? appToken(channel.platform()) : grants.tokens(id);
  }

  /** A stored grant counts only while the setting still names its account. */
  @Override
  public Optional<BotAccount> botAccount(Platform platform) {
    Grants grants = tokens.get().grants();
    GrantId id = GrantId.ofBot(platform);
    return invocation
        .stack()
        .accessPolicy()
        .botAccount(platform)
        .flatMap(name -> grants.working(id).filter(grant -> name.names(platform, grant.user())))
        .map(grant -> new BotAccount(grant.user(), grants.tokens(id)));
  }

  /** A routed function cannot be told the API's address, which would be a cycle. It sees it. */
  @Override
  public URI publicUrl() {
    return invocation
        .stack()
        .config()
        .origin("PUBLIC_URL")
        .or(() -> Optional.ofNullable(invocation.requestOrigin()))
        .or(() -> invocation.stack().environment().origin(Resource.API_URL.name()))
        .orElseThrow(() -> new ConfigException("PUBLIC_URL is not set"));
  }

  @Override
  public String secret(String purpose) {
    return invocation.stack().key().derive(purpose);
  }
}
