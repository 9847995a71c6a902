package dev.kickstand.bot.command;

import java.util.function.Consumer;

/** The clients refuse a value outside a platform's limits before they call, and no retry helps. */
public final class PlatformLimits {
  private PlatformLimits() {}

  /** For a command that hands what was typed to the platform: its caller is told of the limit. */
  public static Consumer<CommandCall> explained(Consumer<CommandCall> action) {
    return call -> {
      try {
        action.accept(call);
      } catch (IllegalArgumentException outside) {
        throw new BadCommandException(
            call.platform() + " would not take that: " + outside.getMessage() + ".");
      }
    };
  }
}
