package dev.kickstand.bot.bans;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.util.Map;

/** {@code !ban}, {@code !timeout} and {@code !unban}. */
final class BanCommands {
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(10);

  private static final String TIMEOUT_USAGE = "NAME, then a length such as 90, 10m or 2h, and why";

  private BanCommands() {}

  static void ban(CommandContext call) {
    // Whoever types "!ban name 10m" does not mean for good.
    if (Durations.parse(call.argument(1)).isPresent() && call.arguments().size() == 2) {
      throw new BadInputException(
          "A ban has no length. Use " + call.prefix() + "timeout for that.");
    }
    User user = target(call, "NAME, and why");
    effects(call, "ban", user, "Banned ").ban(user.id(), reason(call, 1));
  }

  static void timeout(CommandContext call) {
    Duration length =
        Durations.lengthOrElse(call.argument(1), USUAL_TIMEOUT)
            .orElseThrow(() -> call.usage(TIMEOUT_USAGE));
    User user = target(call, TIMEOUT_USAGE);
    // The answer names no length, since the platform may round it.
    effects(call, "timeout", user, "Timed out ")
        .timeout(
            user.id(), length, reason(call, Durations.looksLikeLength(call.argument(1)) ? 2 : 1));
  }

  static void unban(CommandContext call) {
    User user = target(call, "NAME");
    effects(call, "unban", user, "Unbanned ").unban(user.id());
  }

  private static User target(CommandContext call, String usage) {
    if (Words.withoutMention(call.argument(0)).isEmpty()) {
      throw call.usage(usage);
    }
    User user = lookUp(call);
    if (user.id().equals(call.channel().owner().id())) {
      throw new BadInputException("That is the streamer.");
    }
    return user;
  }

  /** A moderator's order is worth a second try after a server's error, though not after a wait. */
  private static User lookUp(CommandContext call) {
    try {
      return call.userAt(0);
    } catch (ApiException.TryLater e) {
      if (e.status() < 500) {
        throw e;
      }
      return call.userAt(0);
    }
  }

  /** The platform records the streamer as the actor, so the reason names who asked. */
  private static String reason(CommandContext call, int from) {
    String given = call.plainTextFrom(from);
    return "By " + call.senderName() + (given.isEmpty() ? "" : ": " + given);
  }

  private static Effects effects(CommandContext call, String action, User user, String done) {
    call.channel()
        .note(
            action,
            Map.of(
                "rule",
                call.name(),
                "user",
                user.login(),
                "userId",
                user.id(),
                "by",
                call.senderName()));
    return call.effects(done + Words.nameOf(user) + ".");
  }
}
