package dev.kickstand.process;

import dev.kickstand.ChannelId;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.Deadline;
import dev.kickstand.breaker.Breaker;
import dev.kickstand.breaker.Breakers;
import dev.kickstand.breaker.SlowSlotPolicy;
import dev.kickstand.channel.ChannelRecord;
import dev.kickstand.channel.LastKnownStream;
import dev.kickstand.handler.Controls;
import dev.kickstand.http.Call;
import dev.kickstand.http.Reply;
import dev.kickstand.platform.ConnectorContext;
import dev.kickstand.platform.Platforms;
import dev.kickstand.work.SlowSlot;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The platform calls that a channel waits for. Each operation has a breaker, and a slow call needs
 * a slot.
 */
public record HandlerCalls(
    Platforms platforms,
    Breakers breakers,
    SlowSlot slot,
    LookupCache cache,
    LastKnownStream lastKnown) {
  private static final Duration BUDGET = Duration.ofSeconds(2);

  /** Digits and UUIDs, which would give each message a breaker of its own. */
  private static final Pattern ID_IN_PATH = Pattern.compile("/(?!v\\d+(?:/|$))[^/]*\\d[^/]*");

  /** Makes one call within the budget. */
  <T> T call(
      ChannelRecord channel, String operation, Runnable beforeWaiting, Function<Controls, T> call) {
    Breaker breaker = breakers.of(channel.id(), operation);
    if (breaker.pause().isEmpty()) {
      beforeWaiting.run();
    }
    return breaker.call(
        () -> {
          Deadline budget =
              Deadline.after(BUDGET).within(platforms.context().transport().deadline());
          return call.apply(
              platforms
                  .within(budget)
                  .under(new Policy(slot, null))
                  .controls(channel.id().platform(), channel.owner()));
        });
  }

  /** For the platforms' own clients, where each endpoint is an operation. */
  ConnectorContext clientAccess(ChannelId channel) {
    return platforms
        .under(
            new Policy(
                slot,
                call ->
                    breakers.of(
                        channel,
                        call.method()
                            + " "
                            + ID_IN_PATH.matcher(call.uri().getPath()).replaceAll("/{id}"))))
        .context();
  }

  private record Policy(SlowSlot slot, @Nullable Function<Call, Breaker> breakerOf)
      implements SlowSlotPolicy {

    @Override
    public boolean retries(ApiException.TryLater failure, Duration took) {
      return took.plus(failure.retryAfter().orElse(Duration.ZERO)).compareTo(SlowSlot.THRESHOLD)
          < 0;
    }

    @Override
    public Reply around(Call call, Supplier<Reply> tries) {
      return breakerOf == null ? tries.get() : breakerOf.apply(call).call(tries);
    }
  }
}
