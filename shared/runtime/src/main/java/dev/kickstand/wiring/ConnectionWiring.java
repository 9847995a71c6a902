package dev.kickstand.wiring;

import dev.kickstand.grant.GrantStore;
import dev.kickstand.handler.App;
import dev.kickstand.log.Log;
import dev.kickstand.oauth.AccountConnector;
import dev.kickstand.oauth.ChannelDisconnector;
import dev.kickstand.platform.Platforms;
import dev.kickstand.reconcile.SubscriptionRepairer;
import dev.kickstand.stack.Stack;

/** Builds what connects a channel, keeps it subscribed to the app's events, and disconnects it. */
public final class ConnectionWiring {
  private final App app;
  private final Stack stack;
  private final Log log;
  private final Platforms platforms;
  private final GrantStore grantStore;
  private final StoreWiring stores;
  private final RelayWiring relays;

  public ConnectionWiring(InvocationContext invocation, App app) {
    this(invocation, new PlatformWiring(invocation), app);
  }

  /** For a root that also uses the platforms itself, so that a token is read once. */
  public ConnectionWiring(InvocationContext invocation, PlatformWiring platforms, App app) {
    this.app = app;
    this.stack = invocation.stack();
    this.log = invocation.log();
    this.platforms = platforms.platforms();
    this.grantStore = platforms.grantStore();
    this.stores = new StoreWiring(invocation);
    this.relays = new RelayWiring(invocation, platforms);
  }

  public AccountConnector connector() {
    return new AccountConnector(
        app, platforms, stack.accessPolicy(), grantStore, stores.channels(), repairer(), log);
  }

  public SubscriptionRepairer repairer() {
    return new SubscriptionRepairer(
        app,
        platforms,
        stack.accessPolicy(),
        stores.channels(),
        stores::settings,
        grantStore,
        stack.clock(),
        log);
  }

  public ChannelDisconnector disconnector() {
    return new ChannelDisconnector(
        platforms,
        grantStore,
        stores.channels(),
        repairer(),
        relays.relays()::endAll,
        stack.workers(),
        log);
  }
}
