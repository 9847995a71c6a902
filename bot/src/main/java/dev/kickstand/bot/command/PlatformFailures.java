package dev.kickstand.bot.command;

import dev.kickstand.api.ApiException;
import dev.kickstand.handler.ParkEventException;
import java.util.Map;
import java.util.function.Consumer;

/** What a stock command's caller is told instead of a retry, which would hold up the channel. */
public final class PlatformFailures {
  private PlatformFailures() {}

  /** For a command that calls the platform. The clients refuse a value outside its limits. */
  public static Consumer<CommandCall> explained(Consumer<CommandCall> action) {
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
        throw notAnswering(call);
      }
    };
  }

  public static BadCommandException notAnswering(CommandCall call) {
    return new BadCommandException(call.platform() + " is not answering just now.");
  }
}
