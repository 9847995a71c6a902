package dev.kickstand.bot.stock;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.ParkEventException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a stock command's caller is told instead of a retry, which would hold up the channel. */
public final class PlatformFailures {
  private PlatformFailures() {}

  /** For a command that calls the platform. The clients refuse a value outside its limits. */
  public static Consumer<CommandContext> explained(Consumer<CommandContext> action) {
    return explained(
        action, call -> platformOf(call) + " is limiting that just now. Try again in a minute.");
  }

  /** The same, for a command whose endpoint has a limit of its own to tell of. */
  public static Consumer<CommandContext> explained(
      Consumer<CommandContext> action, Function<CommandContext, String> throttled) {
    return call -> {
      try {
        action.accept(call);
      } catch (IllegalArgumentException outside) {
        throw new BadInputException(
            platformOf(call) + " would not take that: " + outside.getMessage() + ".");
      } catch (ApiException.TryLater e) {
        if (call.channel().isLate()) {
          // Nobody can be told, so it must not be lost.
          throw new ParkEventException(call.name() + " arrived late, and then " + e.getMessage());
        }
        call.channel().note("command-failed", Map.of("command", call.name(), "why", e.reason()));
        throw isThrottled(e) ? new BadInputException(throttled.apply(call)) : notAnswering(call);
      }
    };
  }

  /** A breaker that a 429 has opened quotes it. */
  private static boolean isThrottled(ApiException.TryLater failure) {
    return failure.status() == 429 || failure.reason().contains(" answered 429");
  }

  public static BadInputException notAnswering(CommandContext call) {
    return new BadInputException(platformOf(call) + " is not answering just now.");
  }

  /** The platform's name, for use in an answer. */
  public static String platformOf(CommandContext call) {
    return call.channel().id().platform().title();
  }
}
