package dev.kickstand.bot.points;

import static dev.kickstand.bot.stock.PlatformFailures.explained;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.text.Words;
import dev.kickstand.event.User;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.Balances;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The commands for points and watch time. */
final class PointsCommands {
  private static final int LEADERS = 5;

  private PointsCommands() {}

  /** A channel whose points are another bot's hears nothing from ours, unless a moderator asks. */
  static Consumer<CommandContext> whileOn(Consumer<CommandContext> action) {
    return explained(
        call -> {
          if (Points.areOn(call.channel())) {
            action.accept(call);
          } else if (call.isFromModerator()) {
            call.reply("Points are off. Type " + call.prefix() + "points on to start them.");
          }
        });
  }

  static void points(CommandContext call) {
    String word = Words.fold(call.argument(0));
    if (call.isFromModerator() && (word.equals("on") || word.equals("off"))) {
      PointsSettings now =
          call.channel()
              .settings()
              .update(PointsSettings.SETTING, old -> old.turned(word.equals("on")));
      call.reply(
          now.enabled()
              ? "Points are on. While the stream is live, everyone who has chatted in the last "
                  + Payouts.PRESENT_FOR.toMinutes()
                  + " minutes gets "
                  + now.amount(now.perPayout())
                  + " every "
                  + Words.counted(now.minutes(), "minute")
                  + "."
              : "Points are off. Everyone keeps their balance.");
    } else {
      whileOn(asked -> asked.reply(balance(named(asked), asked.channel()))).accept(call);
    }
  }

  static void watchTime(CommandContext call) {
    User viewer = named(call);
    long minutes = call.channel().balances(Points.LEDGER).of(viewer).amount(Points.MINUTES);
    call.reply(Words.nameOf(viewer) + " has been in chat for " + Amounts.time(minutes) + ".");
  }

  static void leaderboard(CommandContext call) {
    Channel channel = call.channel();
    List<Balances.Account> top = channel.balances(Points.LEDGER).top(Points.POINTS, LEADERS);
    String name = Points.settings(channel).name();
    if (top.isEmpty()) {
      call.reply("Nobody has any " + name + " yet.");
      return;
    }
    String leaders =
        IntStream.range(0, top.size())
            .mapToObj(
                i ->
                    (i + 1)
                        + ". "
                        + top.get(i).name()
                        + " ("
                        + Amounts.format(top.get(i).amount(Points.POINTS))
                        + ")")
            .collect(joining(", "));
    call.reply(
        "Most "
            + name
            + ": "
            + leaders
            + channel
                .commandsPage()
                .map(page -> ". More at " + page + "?show=" + PointsPages.LEADERBOARD)
                .orElse("."));
  }

  static void add(CommandContext call) {
    boolean takes = call.argument(1).startsWith("-");
    long amount =
        amount(
            call,
            call.argument(1).replaceFirst("^[+-]", ""),
            "NAME AMOUNT, which is negative to take some away");
    User viewer = call.userAt(0);
    Channel channel = call.channel();
    if (!takes) {
      requireRoom(viewer, amount, channel);
    }
    if (!Points.add(viewer, takes ? -amount : amount, channel)) {
      throw new BadInputException("Nothing was changed: " + balance(viewer, channel));
    }
    noteAndTell(call, "points-added", viewer, takes ? -amount : amount);
  }

  static void set(CommandContext call) {
    long amount = amount(call, call.argument(1), "NAME AMOUNT");
    User viewer = call.userAt(0);
    call.channel()
        .balances(Points.LEDGER)
        .apply(List.of(new Balances.Replace(viewer, Points.POINTS, amount)));
    noteAndTell(call, "points-set", viewer, amount);
  }

  static void give(CommandContext call) {
    String usage = "NAME AMOUNT, of 1 or more";
    long amount = amount(call, call.argument(1), usage);
    if (amount == 0) {
      throw call.usage(usage);
    }
    User giver = call.line().sender();
    User receiver = call.userAt(0);
    Channel channel = call.channel();
    if (receiver.id().equals(giver.id())) {
      throw new BadInputException("They are yours already.");
    }
    requireRoom(receiver, amount, channel);
    PointsSettings settings = Points.settings(channel);
    if (!channel
        .balances(Points.LEDGER)
        .apply(
            List.of(
                new Balances.Add(giver, Points.POINTS, -amount),
                new Balances.Add(receiver, Points.POINTS, amount)))) {
      throw new BadInputException(
          "You have only " + settings.amount(Points.of(giver, channel)) + ".");
    }
    call.reply(
        call.senderName()
            + " gave "
            + settings.amount(amount)
            + " to "
            + Words.nameOf(receiver)
            + ".");
  }

  private static void noteAndTell(CommandContext call, String action, User viewer, long amount) {
    call.channel()
        .note(action, Map.of("viewer", Words.nameOf(viewer), "amount", Long.toString(amount)));
    call.reply(balance(viewer, call.channel()));
  }

  private static void requireRoom(User viewer, long more, Channel channel) {
    if (Points.of(viewer, channel) + more > Amounts.MOST) {
      throw new BadInputException(
          "Nobody can be given more than "
              + Points.settings(channel).amount(Amounts.MOST)
              + " in all.");
    }
  }

  private static long amount(CommandContext call, String typed, String usage) {
    return Amounts.parse(typed)
        .orElseThrow(
            () ->
                typed.matches("\\d+")
                    ? new BadInputException("The most is " + Amounts.format(Amounts.MOST) + ".")
                    : call.usage(usage));
  }

  private static User named(CommandContext call) {
    return call.arguments().isEmpty() ? call.line().sender() : call.userAt(0);
  }

  private static String balance(User viewer, Channel channel) {
    return Words.nameOf(viewer)
        + " has "
        + Points.settings(channel).amount(Points.of(viewer, channel))
        + ".";
  }
}
