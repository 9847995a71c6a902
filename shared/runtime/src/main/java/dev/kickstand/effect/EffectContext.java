package dev.kickstand.effect;

import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.grant.Grants;
import dev.kickstand.platform.Platforms;
import dev.kickstand.store.Table;
import dev.kickstand.work.SlowSlot;
import dev.kickstand.work.Workers;
import java.time.Clock;

/** What carrying out effects takes. The journal is a table. */
public record EffectContext(
    Platforms platforms,
    Grants grants,
    Breakers breakers,
    Table journal,
    EffectQueue queue,
    EffectReports reports,
    Workers workers,
    SlowSlot slot,
    Clock clock,
    Deadline deadline) {}
