package dev.kickstand.wiring;

import dev.kickstand.ingest.TimeWindow;
import dev.kickstand.ingest.Webhook;
import dev.kickstand.stack.Stack;

/** The webhook's graph, which the processor's priming run needs too. */
public final class WebhookWiring {
  private WebhookWiring() {}

  public static Webhook webhook(InvocationContext invocation) {
    Stack stack = invocation.stack();
    StoreWiring stores = new StoreWiring(invocation);
    return new Webhook(
        new PlatformWiring(invocation).platforms(),
        new TimeWindow(stack.config(), stack.clock(), invocation.log()),
        stores.eventQueue(),
        stores.unverifiedDeliveries(),
        invocation.log(),
        stack.metrics());
  }
}
