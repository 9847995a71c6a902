package dev.kickstand.dispatch;

import static java.util.stream.Collectors.toSet;

import dev.kickstand.api.Deadline;
import dev.kickstand.cache.Lazy;
import dev.kickstand.event.ChatMessage;
import dev.kickstand.handler.Permission;
import dev.kickstand.handler.Registration;
import dev.kickstand.store.Key;
import dev.kickstand.store.Rows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs the filters on a batch's new events ahead of their turn, and then makes the calls that their
 * handlers will need side by side: the claims, the grant, the memory and the senders' last
 * penalties.
 */
final class BatchPrefetcher {
  /** Slow filters must not make the first event wait for the last. */
  private static final Duration LONGEST_LOOK = Duration.ofMillis(200);

  private final List<Registration<?>> handlers;
  private final FilterRunner filters;
  private final DispatchDependencies dependencies;
  private final IdentityHashMap<DispatchContext, List<Registration<?>>> passed =
      new IdentityHashMap<>();

  /** The rows that a batch will need. */
  private static final class Wanted {
    final Set<Key> batchedClaims = new HashSet<>();
    final Set<Key> otherClaims = new HashSet<>();
    final Set<Key> penalties = new HashSet<>();
    final Set<Key> memory = new HashSet<>();

    void add(DispatchContext context, Registration<?> handler, ChannelPrefetch channel) {
      (handler.isBatched() ? batchedClaims : otherClaims)
          .add(ClaimStore.key(context.event().id(), handler.name()));
      boolean penalizes =
          handler.needed().contains(Permission.BAN_USERS)
              || handler.wanted().contains(Permission.BAN_USERS);
      if (penalizes && context.event() instanceof ChatMessage line) {
        penalties.add(channel.penaltyKey(line.sender().id()));
      }
    }
  }

  BatchPrefetcher(
      List<Registration<?>> handlers, FilterRunner filters, DispatchDependencies dependencies) {
    this.handlers = handlers;
    this.filters = filters;
    this.dependencies = dependencies;
  }

  /** The events must be one channel's. */
  void prepare(List<DispatchContext> contexts, ChannelPrefetch channel) {
    Deadline deadline = Deadline.after(LONGEST_LOOK);
    Wanted wanted = new Wanted();
    for (DispatchContext context : contexts) {
      if (!deadline.allows(Duration.ZERO) || !judge(context, wanted.memory)) {
        break;
      }
      passed
          .getOrDefault(context, List.of())
          .forEach(handler -> wanted.add(context, handler, channel));
    }

    if (wanted.batchedClaims.size() + wanted.otherClaims.size() > 0
        && !filters.overran()
        && channel.isConnected()) {
      fetch(channel, contexts.get(0).channel().writes(), wanted);
    }
  }

  /** What the handler's filter said, if that is known and still holds. */
  Optional<Boolean> verdict(DispatchContext context, Registration<?> handler) {
    return Optional.ofNullable(passed.get(context)).map(those -> those.contains(handler));
  }

  /** For when a handler may have changed what a filter goes by. */
  void forgetVerdicts() {
    passed.clear();
  }

  /** The reads go beside the bid for the lease, and count only if that is won. */
  private void fetch(ChannelPrefetch channel, PendingWrites writes, Wanted wanted) {
    ClaimStore claims = dependencies.claims();
    ChannelLease lease = writes.lease();
    Lazy<Rows> records =
        new Lazy<>(
            () ->
                dependencies
                    .dedupe()
                    .getAll(
                        Stream.concat(wanted.batchedClaims.stream(), wanted.penalties.stream())
                            .collect(toSet())));
    Lazy<Rows> values = new Lazy<>(() -> dependencies.memory().getAll(wanted.memory));
    List<Runnable> calls = new ArrayList<>(channel.pendingReads());
    wanted.otherClaims.forEach(key -> calls.add(() -> claims.reserve(key)));
    if (!wanted.batchedClaims.isEmpty()) {
      calls.addAll(List.of(lease::acquire, records::get, values::get));
    }
    dependencies.concurrently().accept(calls);
    if (lease.isHeld()) {
      wanted.batchedClaims.forEach(key -> claims.reserveUnderLease(key, records.get()));
      channel.fillPenalties(wanted.penalties, records.get());
      writes.memory().fill(wanted.memory, values.get());
    }
  }

  /** Returns false for an event that must be judged in its turn, where a failure is an attempt. */
  private boolean judge(DispatchContext context, Set<Key> keys) {
    List<Registration<?>> passing = new ArrayList<>();
    for (Registration<?> handler : handlers) {
      if (!handler.type().isInstance(context.event())) {
        continue;
      }
      HandlerChannel channel = new HandlerChannel(context, handler, dependencies);
      try {
        if (filters.passes(handler, context, channel)) {
          passing.add(handler);
          handler
              .memoryKeys(context.event(), channel)
              .forEach(key -> keys.add(MemoryValue.place(channel.id(), key)));
        }
      } catch (RuntimeException | Error e) {
        return false;
      }
      if (filters.overran() || channel.usedMemory() || channel.reachedOut()) {
        return false;
      }
    }
    passed.put(context, passing);
    return true;
  }
}
