package dev.kickstand.process;

import dev.kickstand.channel.History;
import dev.kickstand.grant.Grants;
import dev.kickstand.outbox.Outbox;
import dev.kickstand.platform.Platforms;
import dev.kickstand.store.Table;
import dev.kickstand.tick.TickRequests;
import java.time.Clock;

/** What a handler's channel reaches: the same for every event of an invocation. */
public record Surroundings(
    Platforms platforms,
    Grants grants,
    Outbox outbox,
    TickRequests ticks,
    Table memory,
    History history,
    Clock clock) {}
