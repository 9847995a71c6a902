package dev.kickstand.ticker;

import dev.kickstand.api.Deadline;
import dev.kickstand.handler.App;
import dev.kickstand.ingest.LateVerification;
import dev.kickstand.log.Log;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Stack;
import dev.kickstand.tick.Ticker;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.RelayWiring;
import dev.kickstand.wiring.StoreWiring;
import dev.kickstand.youtube.ChatReader;
import dev.kickstand.youtube.SourceStateStore;
import dev.kickstand.youtube.YouTubePoller;
import dev.kickstand.youtube.client.YouTubeApi;
import java.util.Optional;

/** The graph of one run of the ticker. */
public final class TickerWiring {
  private final Stack stack;
  private final Deadline deadline;
  private final Log log;
  private final StoreWiring stores;
  private final Platforms platforms;
  private final RelayWiring relays;

  public TickerWiring(InvocationContext invocation) {
    PlatformWiring platformWiring = new PlatformWiring(invocation);
    stack = invocation.stack();
    deadline = invocation.deadline();
    log = invocation.log();
    stores = new StoreWiring(invocation);
    platforms = platformWiring.platforms();
    relays = new RelayWiring(invocation, platformWiring);
  }

  Ticker ticker() {
    LateVerification lateVerification =
        new LateVerification(
            stores.unverifiedDeliveries(),
            platforms,
            stores.eventQueue(),
            stack.workers(),
            stack.clock(),
            stack.metrics());
    return new Ticker(
        platforms,
        stores.channels(),
        stores.tickRequests(),
        stores.statistics(),
        stores.eventQueue(),
        lateVerification,
        stores.lastKnownStream(),
        stores.effectQueue(),
        stores.parking(),
        stack.workers(),
        stack.clock(),
        deadline,
        log);
  }

  /** Absent for an app that has not turned relays on. */
  public Optional<YouTubePoller> youTubePoller(App app) {
    SourceStateStore states = relays.youTubeStates();
    YouTubeApi api = new YouTubeApi(stack.transport(deadline), states);
    return relays
        .intake(app)
        .map(intake -> new ChatReader(api, states, intake, stack.clock(), log))
        .map(
            reader ->
                new YouTubePoller(
                    relays.routes(),
                    reader,
                    states,
                    platforms,
                    stores.jobLease(),
                    stack.clock(),
                    deadline,
                    log));
  }
}
