package dev.kickstand.wiring;

import dev.kickstand.handler.App;
import dev.kickstand.http.CallPolicy;
import dev.kickstand.relay.IrcRefusals;
import dev.kickstand.relay.RelayCounts;
import dev.kickstand.relay.RelayEndResolver;
import dev.kickstand.relay.RelayHealthCheck;
import dev.kickstand.relay.RelayIntake;
import dev.kickstand.relay.RelayRoutes;
import dev.kickstand.relay.RelayStore;
import dev.kickstand.relay.Relays;
import dev.kickstand.stack.Resource;
import dev.kickstand.stack.Stack;
import dev.kickstand.youtube.ChatReader;
import dev.kickstand.youtube.SourceStateStore;
import dev.kickstand.youtube.YouTubePoller;
import dev.kickstand.youtube.YouTubeSettings;
import dev.kickstand.youtube.client.YouTubeApi;
import java.util.Optional;

/** Builds what manages relays, and what feeds them lines. */
public final class RelayWiring {
  private final InvocationContext invocation;
  private final Stack stack;
  private final StoreWiring stores;
  private final PlatformWiring platforms;

  public RelayWiring(InvocationContext invocation) {
    this(invocation, new PlatformWiring(invocation));
  }

  /** For a root that also uses the platforms itself, so that a token is read once. */
  public RelayWiring(InvocationContext invocation, PlatformWiring platforms) {
    this.invocation = invocation;
    this.stack = invocation.stack();
    this.stores = new StoreWiring(invocation);
    this.platforms = platforms;
  }

  public Relays relays() {
    RelayEndResolver ends = new RelayEndResolver(platforms.platforms(), stores.channels());
    return new Relays(store(), counts(), ends, healthCheck(), stores.channels());
  }

  public RelayRoutes routes() {
    return new RelayRoutes(store(), stores.channels(), healthCheck(), stores::settings);
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<RelayIntake> intake(App app) {
    return app.relayRules()
        .map(
            rules ->
                new RelayIntake(
                    rules, stack.queue(Resource.OUTBOX_QUEUE), counts(), stack.clock()));
  }

  public RelayCounts counts() {
    return new RelayCounts(stack.table(Resource.CHANNELS_TABLE));
  }

  public IrcRefusals ircRefusals() {
    return new IrcRefusals(stack.table(Resource.CHANNELS_TABLE), stack.clock());
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<YouTubePoller> youTubePoller(App app, CallPolicy policy) {
    SourceStateStore states = youTubeStates();
    YouTubeApi api = new YouTubeApi(stack.transport(invocation.deadline()).under(policy), states);
    return intake(app)
        .map(intake -> new ChatReader(api, states, intake, stack.clock(), invocation.log()))
        .map(
            reader ->
                new YouTubePoller(
                    routes(),
                    reader,
                    states,
                    platforms.platforms(),
                    stores.jobLease(),
                    stack.clock(),
                    invocation.deadline(),
                    invocation.log()));
  }

  private SourceStateStore youTubeStates() {
    return new SourceStateStore(
        stack.table(Resource.DEDUPE_TABLE), new YouTubeSettings(stack.config()), stack.clock());
  }

  private RelayStore store() {
    return new RelayStore(
        stack.table(Resource.CHANNELS_TABLE), stores.channels(), stores::settings);
  }

  private RelayHealthCheck healthCheck() {
    return new RelayHealthCheck(
        stores.channels(),
        platforms.grants(),
        stack.accessPolicy(),
        ircRefusals(),
        youTubeStates()::health);
  }
}
