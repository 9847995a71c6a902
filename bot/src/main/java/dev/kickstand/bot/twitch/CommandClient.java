package dev.kickstand.bot.twitch;

import dev.kickstand.api.Deadline;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.twitch.TwitchClient;
import java.time.Duration;

/** Twitch's client as a command may use it. */
final class CommandClient {
  private static final Duration BUDGET = Duration.ofSeconds(2);

  private CommandClient() {}

  /** The channel waits for these calls, so they share one short budget. */
  static TwitchClient of(CommandContext call) {
    return call.channel().twitch().within(Deadline.after(BUDGET));
  }
}
