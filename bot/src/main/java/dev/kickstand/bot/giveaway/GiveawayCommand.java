package dev.kickstand.bot.giveaway;

import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.CommandContext;
import java.util.Map;
import java.util.random.RandomGenerator;

/** {@code !giveaway} in chat. */
record GiveawayCommand(CommandContext call, RandomGenerator random) {
  void run() {
    Channel channel = call.channel();
    GiveawayEdit edit =
        new GiveawayEdit(
            call.line().id(),
            any -> true,
            channel.settings(),
            channel.memory(),
            channel.now(),
            random);
    switch (Words.fold(call.argument(0))) {
      // A message is compared with each emote as its name.
      case "start", "open" -> announce(edit.start(call.plainTextFrom(1)));
      case "draw" -> announce(edit.draw());
      case "redraw", "reroll" -> announce(edit.redraw());
      case "end", "close", "stop" -> announce(edit.end());
      case "", "status" -> call.reply(status());
      default -> throw call.usage("start [KEYWORD], draw, redraw or end");
    }
  }

  /** Unlike an answer, a winner is still worth saying after a few minutes. */
  private void announce(String text) {
    call.channel().note("giveaway-changed", Map.of("by", call.senderName()));
    call.channel().say(text);
  }

  private String status() {
    Channel channel = call.channel();
    Giveaway giveaway = channel.settings().get(Giveaway.SETTING);
    if (!giveaway.canBeDrawnAt(channel.now())) {
      return "There is no giveaway. Start one with " + call.prefix() + "giveaway start [KEYWORD]";
    }
    String entries = Words.counted(new Entries(giveaway, channel.memory()).count(), "entry");
    return giveaway.isOpenAt(channel.now())
        ? "The giveaway is open, with "
            + entries
            + ". Type "
            + giveaway.entryWord(channel.settings())
            + " to enter."
        : "The giveaway has ended, with " + entries + ".";
  }
}
