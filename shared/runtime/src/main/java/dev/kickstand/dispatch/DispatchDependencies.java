package dev.kickstand.dispatch;

import dev.kickstand.ledger.Rankings;
import dev.kickstand.log.Log;
import dev.kickstand.store.RowStore;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What is the same for every event of a batch.
 *
 * @param dedupe holds the claims and the channels' leases
 * @param concurrently runs steps side by side, and returns when all have ended
 * @param isStoreFailure tells a failure of our own stores, which costs a filter no attempt
 */
public record DispatchDependencies(
    ClaimStore claims,
    RowStore dedupe,
    RowStore memory,
    Rankings rankings,
    Consumer<List<Runnable>> concurrently,
    Predicate<RuntimeException> isStoreFailure,
    DispatchListener listener,
    Clock clock,
    Log log) {}
