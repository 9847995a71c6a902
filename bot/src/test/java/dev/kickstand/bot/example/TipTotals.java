package dev.kickstand.bot.example;

import dev.kickstand.event.Tipped;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Channel;
import dev.kickstand.handler.Permission;

final class TipTotals {
  private TipTotals() {}

  static void register(App app) {
    app.on(Tipped.class, "tip-totals", TipTotals::announce).needs(Permission.CHAT);
  }

  private static void announce(Tipped tip, Channel channel) {
    long total = channel.memory().update("tips", Long.class, old -> old.orElse(0L) + tip.amount());
    channel.say("That makes " + total + " " + tip.currency() + " so far.");
  }
}
