package dev.kickstand.bot.games;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.kickstand.bot.stock.EventRandom;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.CommandContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code !dice}, {@code !8ball}, {@code !hug} and {@code !lurk}. */
final class GameCommands {
  private static final Pattern DICE = Pattern.compile("(?i)(?:(\\d{1,2})?d)?(\\d{1,6})");
  private static final int MAX_DICE = 20;

  private static final List<String> FORTUNES =
      List.of(
          "Yes, and soon.",
          "Count on it.",
          "The odds are with you.",
          "Chat says yes.",
          "It looks that way.",
          "Too close to call.",
          "Ask again after the next game.",
          "The ball is buffering.",
          "I would not bet on it.",
          "Not this stream.",
          "The odds are against it.",
          "No.");

  private GameCommands() {}

  static void dice(CommandContext call) {
    // Whatever else follows the name is chatter, as in "!dice come on six".
    boolean namesDice = call.argument(0).matches("(?i)[d-]?\\d.*");
    Matcher dice = DICE.matcher(namesDice ? call.argument(0) : "6");
    int count = dice.matches() ? Integer.parseInt(requireNonNullElse(dice.group(1), "1")) : 0;
    int sides = count == 0 ? 0 : Integer.parseInt(dice.group(2));
    if (count > MAX_DICE || sides < 2) {
      throw call.usage("20, or 2d6 for up to " + MAX_DICE + " dice");
    }
    int[] rolls = EventRandom.of(call.line()).ints(count, 1, sides + 1).toArray();
    String each = IntStream.of(rolls).mapToObj(Integer::toString).collect(joining(", "));
    String total = count == 1 ? "" : " for a total of " + IntStream.of(rolls).sum();
    call.reply(call.senderName() + " rolled " + each + total + ".");
  }

  static void eightBall(CommandContext call) {
    call.reply(FORTUNES.get(EventRandom.of(call.line()).nextInt(FORTUNES.size())));
  }

  static void hug(CommandContext call) {
    String target = Words.shortened(Words.withoutMention(call.argument(0)), 50);
    call.say(call.senderName() + " hugs " + (target.isEmpty() ? "the whole chat" : target) + "!");
  }

  static void lurk(CommandContext call) {
    call.say(call.senderName() + " is lurking. Thanks for staying around!");
  }
}
