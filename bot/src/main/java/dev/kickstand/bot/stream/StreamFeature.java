package dev.kickstand.bot.stream;

import static dev.kickstand.bot.stock.PlatformFailures.explained;

import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.event.Role;
import dev.kickstand.handler.App;
import dev.kickstand.handler.ChatCommand;
import dev.kickstand.handler.Permission;

/** The stream's uptime, title, category and top supporters, and shout-outs. */
public final class StreamFeature extends StockFeature {
  public StreamFeature() {
    super("stream", 800);
  }

  @Override
  public void register(App app) {

    app.command(
        shared("!uptime", "Tells how long the stream has been live").does(StreamCommands::uptime));
    app.command(
        shared("!title", "Shows the title, which moderators can set")
            .aliases("!settitle")
            .wants(Permission.EDIT_STREAM)
            .evenWhenLate()
            .does(explained(StreamCommands::title)));
    app.command(
        shared("!game", "Shows the category, which moderators can set")
            .aliases("!category", "!setgame")
            .wants(Permission.EDIT_STREAM)
            .evenWhenLate()
            .does(explained(StreamCommands::category)));
    app.command(
        shared("!top", "Lists the top supporters of the week, month or all time")
            .needs(Permission.READ_LEADERBOARD)
            .does(explained(Leaderboard::show)));
    app.command(
        ChatCommand.named("!so", "Sends viewers to another channel")
            .aliases("!shoutout")
            .role(Role.MODERATOR)
            .does(explained(StreamCommands::shoutOut)));
    EditVariables.all().forEach(app::variable);
  }
}
