package dev.kickstand.process;

import dev.kickstand.api.ApiException;
import dev.kickstand.event.Event;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Registration;
import dev.kickstand.log.Log;
import dev.kickstand.queue.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.exception.SdkException;

/** Offers one event to each handler in turn. One handler's failure never repeats another. */
public final class Dispatcher {
  private final List<Registration<?>> handlers;
  private final Claims claims;
  private final Surroundings world;

  /**
   * How far the handlers got.
   *
   * @param gaveUp why the event must be parked; empty if it need not be
   * @param stopped whether a handler kept the event from whatever comes after it
   */
  record Result(Progress progress, List<String> gaveUp, boolean stopped) {}

  public Dispatcher(List<Registration<?>> handlers, Claims claims, Surroundings world) {
    this.handlers = handlers;
    this.claims = claims;
    this.world = world;
  }

  Result dispatch(Occasion occasion) {
    Progress progress = Progress.DONE;
    List<String> gaveUp = new ArrayList<>();
    boolean stopped = false;
    for (Registration<?> handler : handlers) {
      if (!handler.type().isInstance(occasion.event())) {
        continue;
      }
      HandlerChannel channel = new HandlerChannel(occasion, handler.name(), world);
      Throwable filterFailure = null;
      try {
        // A replay is an operator's wish, so it runs however old the line is, though silently.
        if (!handler.accepts(
            occasion.event(), channel, occasion.late() && occasion.replay() == null)) {
          continue;
        }
      } catch (SdkException ourFault) {
        throw ourFault;
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        filterFailure = e;
      }
      if (!channel.active()) {
        occasion.log().info("no effect: the channel must connect again");
        break;
      }
      Claims.Bid bid = claims.bid(occasion.event().id(), handler.name(), occasion.replay());
      if (bid instanceof Claims.Held held) {
        return new Result(new Progress.Later(held.delay()), List.of(), false);
      }
      Claim claim =
          bid instanceof Claims.Won won
              ? attempt(handler, occasion.event(), channel, won, filterFailure)
              : ((Claims.Settled) bid).claim();
      if (claim.state() == Claim.State.FAILED) {
        progress = Progress.afterFailure(claim.attempts());
      } else if (claim.state() == Claim.State.PARKED) {
        gaveUp.add(handler.name() + ": " + claim.problem());
      }
      // A filter that failed has not said whether later handlers may see the event.
      boolean undecided = filterFailure != null && claim.state() == Claim.State.FAILED;
      stopped = claim.stopped();
      if (stopped || undecided || Thread.currentThread().isInterrupted()) {
        break;
      }
    }
    return Thread.currentThread().isInterrupted()
        ? new Result(Progress.afterFailure(1), List.of(), stopped)
        : new Result(progress, progress instanceof Progress.Done ? gaveUp : List.of(), stopped);
  }

  private Claim attempt(
      Registration<?> handler,
      Event event,
      HandlerChannel channel,
      Claims.Won won,
      @Nullable Throwable filterFailure) {
    Claim running = won.row().value();
    channel.resume(running.journal());
    Throwable failure = filterFailure != null ? filterFailure : run(handler, event, channel);
    Claim outcome;
    if (failure == null) {
      outcome = running.ended(Claim.State.DONE, channel.stopped(), null, Map.of());
      channel.log().info("handled");
    } else {
      boolean hopeless = running.attempts() >= Claims.MAX_ATTEMPTS || repeatIsUseless(failure);
      outcome =
          running.ended(
              hopeless ? Claim.State.PARKED : Claim.State.FAILED,
              channel.stopped(),
              Log.describe(failure),
              channel.journal());
      channel.log().with("attempt", running.attempts()).error("the handler failed", failure);
    }
    // The SDK makes no call on an interrupted thread, and the attempt should still be recorded.
    boolean interrupted = Thread.interrupted();
    try {
      claims.settle(won, outcome);
      channel.writeHistory();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return outcome;
  }

  private static @Nullable Throwable run(Registration<?> handler, Event event, Channel channel) {
    try {
      handler.run(event, channel);
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new TimeoutException("the handler ran out of time");
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      return e;
    }
  }

  /** A refusal would be repeated, and a call with an unknown outcome could be doubled. */
  private static boolean repeatIsUseless(Throwable failure) {
    return failure instanceof ApiException && !(failure instanceof ApiException.TryLater);
  }
}
