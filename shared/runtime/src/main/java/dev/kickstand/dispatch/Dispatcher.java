package dev.kickstand.dispatch;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.ParkEventException;
import dev.kickstand.handler.Registration;
import dev.kickstand.log.Log;
import dev.kickstand.queue.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Offers one event to each handler in turn. One handler's failure never repeats another. */
public final class Dispatcher {
  private static final Duration BETWEEN_BIDS_FOR_THE_LEASE = Duration.ofSeconds(1);

  private final List<Registration<?>> handlers;
  private final ClaimStore claims;
  private final DispatchDependencies dependencies;
  private final FilterRunner filters;
  private final BatchPrefetcher prefetcher;

  /**
   * How far the handlers got.
   *
   * @param gaveUp why the event must be parked; empty if it need not be
   * @param stopped whether a handler kept the event from whatever comes after it
   */
  public record Result(Progress progress, List<String> gaveUp, boolean stopped) {
    static Result later(Duration delay) {
      return new Result(new Progress.Later(delay), List.of(), false);
    }
  }

  public Dispatcher(List<Registration<?>> handlers, DispatchDependencies dependencies) {
    this.handlers = handlers;
    this.claims = dependencies.claims();
    this.dependencies = dependencies;
    this.filters = new FilterRunner(claims);
    this.prefetcher = new BatchPrefetcher(handlers, filters, dependencies);
  }

  /** Looks ahead at one channel's new events, to make their handlers' reads together. */
  public void prepare(List<DispatchContext> contexts, ChannelPrefetch channel) {
    prefetcher.prepare(contexts, channel);
  }

  public void outOfTime() {
    filters.outOfTime();
  }

  /** Hands back the claims that the batch did not see through, so that nothing waits for them. */
  public void releaseClaims() {
    try {
      dependencies.concurrently().accept(claims.releases());
    } catch (RuntimeException e) {
      if (!dependencies.isStoreFailure().test(e)) {
        throw e;
      }
      dependencies.log().warn("unused claims must lapse by themselves", e);
    }
  }

  public Result dispatch(DispatchContext context) {
    Event event = context.event();

    // A filter that has used up its attempts must not be run again.
    Set<String> parked =
        context.redelivered() ? claims.parked(event.id(), context.replay()) : Set.of();
    Progress progress = Progress.DONE;
    List<String> gaveUp = new ArrayList<>();
    boolean stopped = false;
    for (Registration<?> handler : handlers) {
      if (!handler.type().isInstance(event) || !prefetcher.verdict(context, handler).orElse(true)) {
        continue;
      }
      HandlerChannel channel = new HandlerChannel(context, handler, dependencies);
      Throwable filterFailure = null;
      boolean accepted = true;
      try {
        accepted =
            !isOutOfTime()
                && (parked.contains(handler.name()) || accepts(handler, context, channel));
      } catch (RuntimeException | Error e) {
        if (e instanceof RuntimeException ours && dependencies.isStoreFailure().test(ours)) {
          throw ours;
        }
        filterFailure = e;
      }
      if (isOutOfTime()) {
        return progress instanceof Progress.Later later
            ? Result.later(later.delay())
            : Result.later(Progress.afterFailure(1).delay());
      }
      if (!accepted) {
        continue;
      }
      if (!context.channel().isActive()) {
        context.log().info("no effect: the channel must connect again");
        break;
      }
      if (handler.isBatched() && !context.channel().writes().lease().acquire()) {
        return Result.later(BETWEEN_BIDS_FOR_THE_LEASE);
      }
      ClaimStore.Bid bid = claims.bid(event.id(), handler.name(), context.replay());
      if (bid instanceof ClaimStore.Held held) {
        return Result.later(held.delay());
      }
      Claim claim =
          bid instanceof ClaimStore.Won won
              ? attempt(handler, context, channel, won, filterFailure)
              : ((ClaimStore.Settled) bid).claim();
      if (claim.state() == Claim.State.FAILED) {
        progress = Progress.afterFailure(claim.attempts());
      } else if (claim.state() == Claim.State.PARKED) {
        gaveUp.add(handler.name() + ": " + claim.problem());
      }
      // A filter that failed has not said whether later handlers may see the event.
      boolean undecided = filterFailure != null && claim.state() == Claim.State.FAILED;
      stopped = claim.stopped();
      if (stopped || undecided) {
        break;
      }
    }
    if (progress instanceof Progress.Done && isOutOfTime()) {
      return Result.later(Progress.afterFailure(1).delay());
    }
    return new Result(progress, progress instanceof Progress.Done ? gaveUp : List.of(), stopped);
  }

  /** Permissions come last, because looking them up costs a read. */
  private boolean accepts(Registration<?> handler, DispatchContext context, Channel channel) {
    return prefetcher
            .verdict(context, handler)
            .orElseGet(() -> filters.passes(handler, context, channel))
        && handler.isGranted(channel);
  }

  private boolean isOutOfTime() {
    return filters.overran() || Thread.currentThread().isInterrupted();
  }

  private Claim attempt(
      Registration<?> handler,
      DispatchContext context,
      HandlerChannel channel,
      ClaimStore.Won won,
      @Nullable Throwable filterFailure) {
    Claim running = won.claim();
    PendingWrites writes = context.channel().writes();
    // What comes again is stored by itself, so a handler that kills the function costs no other its
    // attempts.
    boolean alone = !handler.isBatched() || context.redelivered();
    if (alone) {
      claims.releaseIfFails(won, writes::flush);
    }
    channel.resume(running.journal());
    Throwable failure =
        filterFailure != null ? filterFailure : run(handler, context.event(), channel);
    channel.history().ifPresent(writes.output()::add);
    if (!handler.isBatched() || channel.reachedOut()) {
      prefetcher.forgetVerdicts();
    }
    Claim outcome =
        failure == null
            ? running.ended(Claim.State.DONE, channel.stopped(), null, Map.of())
            : running.failed(
                repeatIsUseless(failure),
                channel.stopped(),
                Log.describe(failure),
                channel.journal());
    // The SDK makes no call on an interrupted thread, and the attempt should still be recorded.
    boolean interrupted = Thread.interrupted();
    try {
      if (failure == null) {
        channel.log().info("handled");
        writes.finish(won, outcome);
        if (alone || channel.reachedOut() || writes.memory().isFull()) {
          writes.flush();
        }
      } else {
        channel.log().with("attempt", running.attempts()).error("the handler failed", failure);
        dependencies.listener().failed(handler.name(), failure);
        // The journal says that its updates are stored, so they must be.
        claims.releaseIfFails(won, writes::flush);
        claims.settle(won, outcome);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return outcome;
  }

  private @Nullable Throwable run(Registration<?> handler, Event event, HandlerChannel channel) {
    try {
      channel.batch(handler.memoryKeys(event, channel));
      dependencies.listener().started(handler.name());
      handler.run(event, channel);
      dependencies.listener().returned(handler.name());
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new TimeoutException("the handler ran out of time");
    } catch (Exception | Error e) {
      return e;
    }
  }

  /** A refusal would be repeated, and a call with an unknown outcome could be doubled. */
  private static boolean repeatIsUseless(Throwable failure) {
    return failure instanceof ParkEventException
        || (failure instanceof ApiException && !(failure instanceof ApiException.TryLater));
  }
}
