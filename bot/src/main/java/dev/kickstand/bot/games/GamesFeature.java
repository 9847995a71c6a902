package dev.kickstand.bot.games;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;

/** {@code !ping}, and commands that are just for fun. */
public final class GamesFeature extends StockFeature {
  public GamesFeature() {
    super("games", 800);
  }

  @Override
  public void register(App app) {

    app.command(
        personal("!ping", "Shows that the bot is listening").does(call -> call.reply("Pong!")));
    app.command(
        personal("!dice", "Rolls a die, or dice such as 20 or 2d6").does(GameCommands::dice));
    app.command(
        personal("!8ball", "Answers a question of yes or no").does(GameCommands::eightBall));
    app.command(personal("!hug", "Hugs someone").does(GameCommands::hug));
    app.command(personal("!lurk", "Says that you are lurking").does(GameCommands::lurk));
  }
}
