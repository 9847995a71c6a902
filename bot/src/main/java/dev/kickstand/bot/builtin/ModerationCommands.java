package dev.kickstand.bot.builtin;

import dev.kickstand.api.ApiException;
import dev.kickstand.bot.command.BadCommandException;
import dev.kickstand.bot.command.CommandCall;
import dev.kickstand.bot.moderation.Filters;
import dev.kickstand.bot.moderation.Permits;
import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.Effects;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** {@code !ban}, {@code !timeout}, {@code !unban} and {@code !permit}. */
final class ModerationCommands {
  private static final Duration USUAL_TIMEOUT = Duration.ofMinutes(10);
  private static final int MAX_NAME = 50;
  private static final String TIMEOUT_USAGE = "NAME, then a length such as 90, 10m or 2h, and why";

  private ModerationCommands() {}

  static void ban(CommandCall call) {
    // Whoever types "!ban name 10m" does not mean for good.
    if (Durations.parse(call.argument(1)).isPresent() && call.arguments().size() == 2) {
      throw new BadCommandException(
          "A ban has no length. Use " + call.settings().typed("!timeout") + " for that.");
    }
    User user = target(call, "NAME, and why");
    effects(call, "ban", user, "Banned ").ban(user.id(), reason(call, 1));
  }

  static void timeout(CommandCall call) {
    Duration length = length(call, USUAL_TIMEOUT).orElseThrow(() -> call.usage(TIMEOUT_USAGE));
    User user = target(call, TIMEOUT_USAGE);
    // The answer names no length, since the platform may round it.
    effects(call, "timeout", user, "Timed out ")
        .timeout(user.id(), length, reason(call, namesLength(call) ? 2 : 1));
  }

  static void unban(CommandCall call) {
    User user = target(call, "NAME");
    effects(call, "unban", user, "Unbanned ").unban(user.id());
  }

  static void permit(CommandCall call) {
    String name = Words.withoutMention(call.argument(0));
    int usualSeconds = call.channel().settings().get(Filters.SETTING).permitSeconds();
    Optional<Duration> length =
        length(call, Duration.ofSeconds(usualSeconds))
            .filter(span -> span.compareTo(Permits.LONGEST) <= 0);
    if (name.isEmpty() || name.length() > MAX_NAME || length.isEmpty()) {
      throw call.usage("NAME, then a length of up to an hour if you like");
    }
    Permits.grant(call.channel(), name, length.get());
    call.say(name + " may post links for " + Durations.describe(length.get()) + ".");
  }

  /** The length after the name, or the usual one. Absent if it is mistyped. */
  private static Optional<Duration> length(CommandCall call, Duration usual) {
    return namesLength(call)
        ? Durations.parse(call.argument(1)).filter(span -> !span.isZero())
        : Optional.of(usual);
  }

  private static boolean namesLength(CommandCall call) {
    return call.argument(1).matches("-?\\d.*");
  }

  private static User target(CommandCall call, String usage) {
    if (Words.withoutMention(call.argument(0)).isEmpty()) {
      throw call.usage(usage);
    }
    User user = lookUp(call);
    if (user.id().equals(call.channel().owner().id())) {
      throw new BadCommandException("That is the streamer.");
    }
    return user;
  }

  /** A moderator's order is worth a second try after a server's error, though not after a wait. */
  private static User lookUp(CommandCall call) {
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
  private static String reason(CommandCall call, int from) {
    String given = call.plainTextFrom(from);
    return "By " + call.senderName() + (given.isEmpty() ? "" : ": " + given);
  }

  private static Effects effects(CommandCall call, String action, User user, String done) {
    call.channel()
        .note(
            action,
            Map.of("rule", call.command().name(), "user", user.login(), "by", call.senderName()));
    return call.effects(done + Words.nameOf(user) + ".");
  }
}
