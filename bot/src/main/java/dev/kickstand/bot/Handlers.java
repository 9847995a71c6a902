package dev.kickstand.bot;

import dev.kickstand.event.ChatMessage;
import dev.kickstand.event.Followed;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Permission;

/** The handlers that this stack runs, in order. Add yours with one line. */
public final class Handlers {
  private Handlers() {}

  public static App app() {
    App app = new App();
    app.on(
            ChatMessage.class,
            "ping",
            (line, channel) -> line.text().strip().equalsIgnoreCase("!ping"),
            (line, channel) -> channel.reply("Pong!"))
        .needs(Permission.CHAT);
    app.on(
            Followed.class,
            "follow",
            (follow, channel) ->
                channel.say("Thanks for the follow, " + follow.follower().name() + "!"))
        .needs(Permission.CHAT);
    return app;
  }
}
