package dev.kickstand.process;

import dev.kickstand.channel.History;
import dev.kickstand.effect.EffectQueue;
import dev.kickstand.grant.Grants;
import dev.kickstand.log.Log;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.store.Table;
import dev.kickstand.tick.TickRequests;
import dev.kickstand.work.Workers;
import java.time.Clock;

/** What a handler's channel reaches: the same for every event of a group's batch. */
public record ProcessorDependencies(
    HandlerCalls calls,
    Grants grants,
    ClaimStore claims,
    Outbox outbox,
    EffectQueue effects,
    Table dedupe,
    TickRequests ticks,
    Table memory,
    History history,
    Workers workers,
    Clock clock,
    Log log) {}
