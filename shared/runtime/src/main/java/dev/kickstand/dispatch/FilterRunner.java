package dev.kickstand.dispatch;

import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Registration;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs handlers' filters. One that is still running when the batch's time is up has used an
 * attempt.
 */
final class FilterRunner {
  private final ClaimStore claims;
  private final AtomicReference<@Nullable Running> running = new AtomicReference<>();
  private volatile boolean overran;

  private record Running(Registration<?> handler, DispatchContext context) {}

  FilterRunner(ClaimStore claims) {
    this.claims = claims;
  }

  boolean passes(Registration<?> handler, DispatchContext context, Channel channel) {
    running.set(new Running(handler, context));
    try {
      return handler.passesFilter(context.event(), channel, context.lateUnasked());
    } finally {
      if (running.getAndSet(null) == null) {
        overran = true;
      }
    }
  }

  /** Whether a filter's time ran out, so that its answer no longer counts. */
  boolean overran() {
    return overran;
  }

  /** For another thread, since the filter may never return. */
  void outOfTime() {
    Running stuck = running.getAndSet(null);
    if (stuck != null
        && claims.bid(
                stuck.context().event().id(), stuck.handler().name(), stuck.context().replay())
            instanceof ClaimStore.Won won) {
      Claim claim = won.claim();
      claims.settle(won, claim.failed(false, false, "its filter ran out of time", claim.journal()));
      stuck
          .context()
          .log()
          .with("handler", stuck.handler().name())
          .with("attempt", claim.attempts())
          .warn("the filter ran out of time");
    }
  }
}
