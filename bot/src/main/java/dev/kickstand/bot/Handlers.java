package dev.kickstand.bot;

import dev.kickstand.bot.builtin.StandardCommands;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.engagement.Engagement;
import dev.kickstand.bot.moderation.Moderation;
import dev.kickstand.bot.relay.BotRules;
import dev.kickstand.bot.twitch.TwitchCommands;
import dev.kickstand.handler.App;
import java.util.List;

/** The handlers that this stack runs, in order. Add yours with one line. */
public final class Handlers {
  private Handlers() {}

  public static App app() {
    App app = new App();
    Commands commands = commands();
    Moderation.register(app);
    commands.register(app);
    Engagement.register(app);
    app.relayChat(new BotRules(commands));
    return app;
  }

  /** The chat commands. Add a list of your own built-in ones here. */
  public static Commands commands() {
    return new Commands(List.of(StandardCommands.all(), TwitchCommands.all()));
  }
}
