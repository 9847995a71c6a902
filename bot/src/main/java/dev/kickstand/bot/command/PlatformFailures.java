package dev.kickstand.bot.command;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.ParkEventException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a stock command's caller is told instead of a retry, which would hold up the channel. */
public final class PlatformFailures {
  private PlatformFailures() {}

  /** For a command that calls the platform. The clients refuse a value outside its limits. */
  public static Consumer<CommandCall> explained(Consumer<CommandCall> action) {
    return explained(
        action, call -> call.platform() + " is limiting that just now. Try again in a minute.");
  }

  /** The same, for a command whose endpoint has a limit of its own to tell of. */
  public static Consumer<CommandCall> explained(
      Consumer<CommandCall> action, Function<CommandCall, String> throttled) {
    return call -> {
      try {
        action.accept(call);
      } catch (IllegalArgumentException outside) {
        throw new BadCommandException(
            call.platform() + " would not take that: " + outside.getMessage() + ".");
      } catch (ApiException.TryLater e) {
        if (call.channel().isLate()) {
          // Nobody can be told, so it must not be lost.
          throw new ParkEventException(
              call.command().name() + " arrived late, and then " + e.getMessage());
        }
        call.channel()
            .note("command-failed", Map.of("command", call.command().name(), "why", e.reason()));
        throw isThrottled(e) ? new BadCommandException(throttled.apply(call)) : notAnswering(call);
      }
    };
  }

  /** A breaker that a 429 has opened quotes it. */
  private static boolean isThrottled(ApiException.TryLater failure) {
    return failure.status() == 429 || failure.reason().contains(" answered 429");
  }

  public static BadCommandException notAnswering(CommandCall call) {
    return new BadCommandException(call.platform() + " is not answering just now.");
  }
}
