package dev.kickstand.bot.moderation.chat;

import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Permits;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.CommandContext;
import java.time.Duration;
import java.util.Optional;

/** {@code !permit}. */
final class PermitCommand {
  private static final int MAX_NAME = 50;

  private PermitCommand() {}

  static void run(CommandContext call) {
    String name = Words.withoutMention(call.argument(0));
    int usualSeconds = call.channel().settings().get(Filters.SETTING).permitSeconds();
    Optional<Duration> length =
        Durations.lengthOrElse(call.argument(1), Duration.ofSeconds(usualSeconds))
            .filter(span -> span.compareTo(Permits.LONGEST) <= 0);
    if (name.isEmpty() || name.length() > MAX_NAME || length.isEmpty()) {
      throw call.usage("NAME, then a length of up to an hour if you like");
    }
    Permits.grant(call.channel(), name, length.get());
    call.say(name + " may post links for " + Durations.describe(length.get()) + ".");
  }
}
