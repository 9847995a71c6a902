package dev.kickstand.ticker;

import dev.kickstand.ingest.LateVerification;
import dev.kickstand.platform.Platforms;
import dev.kickstand.stack.Stack;
import dev.kickstand.tick.Ticker;
import dev.kickstand.wiring.InvocationContext;
import dev.kickstand.wiring.PlatformWiring;
import dev.kickstand.wiring.StoreWiring;

/** The graph of one run of the ticker. */
record TickerWiring(InvocationContext invocation, PlatformWiring platformWiring) {
  Ticker ticker() {
    Stack stack = invocation.stack();
    StoreWiring stores = new StoreWiring(invocation);
    Platforms platforms = platformWiring.platforms();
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
        stores.hookStore(),
        stores.parking(),
        stack.workers(),
        stack.clock(),
        invocation.deadline(),
        invocation.log());
  }
}
