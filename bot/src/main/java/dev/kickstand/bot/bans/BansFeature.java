package dev.kickstand.bot.bans;

import static dev.kickstand.bot.stock.PlatformFailures.explained;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;

/** Lets moderators ban, time out and unban from chat. */
public final class BansFeature extends StockFeature {
  public BansFeature() {
    super("bans", 800);
  }

  @Override
  public void register(App app) {

    app.command(
        forModerators("!ban", "Bans someone")
            .needs(Permission.BAN_USERS)
            .does(explained(BanCommands::ban)));
    app.command(
        forModerators("!timeout", "Times someone out")
            .needs(Permission.BAN_USERS)
            .does(explained(BanCommands::timeout)));
    app.command(
        forModerators("!unban", "Lifts a ban or a timeout")
            .aliases("!untimeout")
            .needs(Permission.BAN_USERS)
            .does(explained(BanCommands::unban)));
  }
}
