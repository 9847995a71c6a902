package dev.kickstand.process;

import dev.kickstand.channel.History;
import dev.kickstand.dispatch.ClaimStore;
import dev.kickstand.dispatch.DispatchDependencies;
import dev.kickstand.dispatch.DispatchListener;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.grant.Grants;
import dev.kickstand.hook.HookStore;
import dev.kickstand.ledger.Rankings;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.overlay.OverlayQueue;
import dev.kickstand.store.Table;
import dev.kickstand.tick.TickRequests;
import dev.kickstand.work.Workers;
import java.time.Clock;
import software.amazon.awssdk.core.exception.SdkException;

/** What a handler's channel reaches: the same for every event of a group's batch. */
public record ProcessorDependencies(
    HandlerCalls calls,
    Grants grants,
    ClaimStore claims,
    Outbox outbox,
    OverlayQueue overlay,
    HookStore hooks,
    EffectQueue effects,
    Table dedupe,
    TickRequests ticks,
    Table memory,
    Rankings rankings,
    History history,
    Workers workers,
    Clock clock,
    Log log) {
  public DispatchDependencies forDispatch() {
    return new DispatchDependencies(
        claims,
        dedupe,
        memory,
        rankings,
        workers::all,
        SdkException.class::isInstance,
        DispatchListener.NONE,
        clock,
        log);
  }
}
