package dev.kickstand.bot.relay;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;

/** Turns on relays. It comes last, when every command is known. */
public final class RelayFeature extends StockFeature {
  public RelayFeature() {
    super("relay", 3000);
  }

  @Override
  public void register(App app) {
    app.relayChat(new BotRules(Commands.of(app)));
  }
}
