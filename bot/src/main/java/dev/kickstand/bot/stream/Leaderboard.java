package dev.kickstand.bot.stream;

import static dev.kickstand.bot.stock.PlatformFailures.platformOf;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Controls;
import java.util.List;

/** {@code !top}. */
final class Leaderboard {
  private static final int PLACES = 5;

  private Leaderboard() {}

  static void show(CommandContext call) {
    Controls.Period period =
        switch (Words.fold(call.argument(0))) {
          case "", "week", "weekly" -> Controls.Period.WEEK;
          case "month", "monthly" -> Controls.Period.MONTH;
          case "all", "alltime", "lifetime" -> Controls.Period.LIFETIME;
          default -> throw call.usage("week, month or all");
        };
    String span =
        switch (period) {
          case WEEK -> "this week";
          case MONTH -> "this month";
          case LIFETIME -> "of all time";
        };
    String places =
        supporters(call, period).stream()
            .map(each -> each.name() + " " + each.amount())
            .collect(joining(", "));
    call.reply(
        places.isEmpty()
            ? "There are no top supporters " + span + " yet."
            : "Top supporters " + span + ": " + places);
  }

  private static List<Controls.Supporter> supporters(CommandContext call, Controls.Period period) {
    return call.channel()
        .controls()
        .topSupporters(period, PLACES)
        .orElseThrow(
            () -> new BadInputException("I have no leaderboard on " + platformOf(call) + "."));
  }
}
