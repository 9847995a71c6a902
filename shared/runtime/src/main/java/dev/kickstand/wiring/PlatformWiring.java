package dev.kickstand.wiring;

import dev.kickstand.ChannelId;
import dev.kickstand.cache.Lazy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.grant.AppTokens;
import dev.kickstand.grant.GrantStore;
import dev.kickstand.grant.Grants;
import dev.kickstand.grant.TokenRenewer;
import dev.kickstand.handler.App;
import dev.kickstand.oauth.AuthorizeEndpoint;
import dev.kickstand.outbox.SpeakerChoice;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;

/**
 * Binds the platforms to their tokens. It remembers the tokens that it has read, so an invocation
 * makes one and does not keep it.
 */
public final class PlatformWiring {
  private final InvocationContext invocation;
  private final Stack stack;
  private final StoreWiring stores;
  // Lazy, since the tokens are renewed through the platforms that they serve.
  private final Lazy<StoredIdentity.TokenCaches> tokens = new Lazy<>(this::tokenCaches);
  private final Platforms platforms;

  public PlatformWiring(InvocationContext invocation) {
    this.invocation = invocation;
    stack = invocation.stack();
    stores = new StoreWiring(invocation);
    platforms =
        new Platforms(
            stack.connectors(),
            new ConnectorContext(
                stack.config(),
                stack.transport(invocation.deadline()),
                stack.clock(),
                invocation.log(),
                new StoredIdentity(invocation, stores, tokens)));
  }

  public Platforms platforms() {
    return platforms;
  }

  public Grants grants() {
    return tokens.get().grants();
  }

  public GrantStore grantStore() {
    return new GrantStore(
        stack.table(Resource.TOKENS_TABLE), stack.key(), platforms, stack.clock());
  }

  public TokenRenewer tokenRenewer() {
    return new TokenRenewer(
        grantStore(),
        platforms,
        stack.workers(),
        stack.clock(),
        invocation.deadline(),
        invocation.log(),
        stack.metrics());
  }

  public SpeakerChoice speaker(ChannelRecord channel) {
    return speaker(channel, platforms);
  }

  public SpeakerChoice speaker(ChannelRecord channel, Platforms through) {
    ChannelId id = channel.id();
    return new SpeakerChoice(
        id,
        through.chat(id.platform()),
        stores.settings(channel),
        stack.clock(),
        invocation.log().with("channel", id));
  }

  private StoredIdentity.TokenCaches tokenCaches() {
    return new StoredIdentity.TokenCaches(
        new Grants(grantStore(), tokenRenewer()),
        new AppTokens(stack.table(Resource.TOKENS_TABLE), stack.key(), platforms, stack.clock()));
  }

  public AuthorizeEndpoint authorizeEndpoint(App app) {
    return new AuthorizeEndpoint(app, platforms, stack.accessPolicy(), stores.pendingSignIns());
  }
}
