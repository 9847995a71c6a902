package dev.kickstand.bot.twitch;

import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Durations;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.twitch.TwitchSchedule;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** {@code !schedule} and {@code !goal}. */
final class ChannelFacts {
  private static final int STREAMS_SHOWN = 3;

  /** One page. A weekly stream never ends, and a long vacation could hide every one of them. */
  private static final int STREAMS_READ = 25;

  private ChannelFacts() {}

  /** Says how far off each stream is, which is right in every viewer's time zone. */
  static void schedule(CommandContext call) {
    Channel channel = call.channel();
    TwitchSchedule schedule = CommandClient.of(call).schedule();
    Instant now = channel.now();
    Optional<TwitchSchedule.Vacation> vacation = schedule.vacation(channel.owner().id());
    String next =
        schedule
            .segments(channel.owner().id(), now)
            .limit(STREAMS_READ)
            .filter(stream -> stream.canceledUntil() == null && stream.startTime().isAfter(now))
            .filter(stream -> vacation.filter(away -> covers(away, stream.startTime())).isEmpty())
            .limit(STREAMS_SHOWN)
            .map(
                stream ->
                    "in "
                        + Durations.describe(Duration.between(now, stream.startTime()))
                        + (stream.title().isBlank()
                            ? ""
                            : " (" + Words.shortened(stream.title(), 80) + ")"))
            .collect(joining("; "));
    call.reply(next.isEmpty() ? "No stream is scheduled." : "Next streams: " + next);
  }

  static void goals(CommandContext call) {
    String goals =
        CommandClient.of(call).goals().list(call.channel().owner().id()).stream()
            .map(
                goal ->
                    (goal.description().isBlank() ? "Goal" : goal.description())
                        + ": "
                        + goal.currentAmount()
                        + " of "
                        + goal.targetAmount()
                        + unit(goal.type()))
            .collect(joining("; "));
    call.reply(goals.isEmpty() ? "There is no goal at the moment." : goals);
  }

  private static boolean covers(TwitchSchedule.Vacation vacation, Instant time) {
    return !time.isBefore(vacation.startTime()) && time.isBefore(vacation.endTime());
  }

  private static String unit(String goalType) {
    return switch (goalType) {
      case "follower" -> " followers";
      case "subscription", "new_subscription" -> " sub points";
      case "subscription_count", "new_subscription_count" -> " subs";
      case "new_bit" -> " Bits";
      case "new_cheerer" -> " cheerers";
      default -> "";
    };
  }
}
