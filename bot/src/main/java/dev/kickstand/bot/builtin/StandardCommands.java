package dev.kickstand.bot.builtin;

import static dev.kickstand.bot.command.PlatformFailures.explained;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.Cooldown;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.moderation.chat.FilterCommand;
import dev.kickstand.handler.Permission;
import java.util.List;

/** The built-in commands that work on every platform. */
public final class StandardCommands {
  /** For an answer that is the same for everyone. */
  private static final Cooldown SHARED = new Cooldown(5, 0, true);

  private static final Cooldown PERSONAL = new Cooldown(0, 5, true);

  private StandardCommands() {}

  public static List<BuiltIn> all() {
    return List.of(
        personal("!ping", "Shows that the bot is listening").does(call -> call.reply("Pong!")),
        personal("!dice", "Rolls a die, or dice such as 20 or 2d6").does(GameCommands::dice),
        personal("!8ball", "Answers a question of yes or no").does(GameCommands::eightBall),
        personal("!hug", "Hugs someone").does(GameCommands::hug),
        personal("!lurk", "Says that you are lurking").does(GameCommands::lurk),
        shared("!uptime", "Tells how long the stream has been live").does(StreamCommands::uptime),
        shared("!title", "Shows the title, which moderators can set")
            .aliases("!settitle")
            .wants(Permission.EDIT_STREAM)
            .evenWhenLate()
            .does(explained(StreamCommands::title)),
        shared("!game", "Shows the category, which moderators can set")
            .aliases("!category", "!setgame")
            .wants(Permission.EDIT_STREAM)
            .evenWhenLate()
            .does(explained(StreamCommands::category)),
        shared("!top", "Lists the top supporters of the week, month or all time")
            .needs(Permission.READ_LEADERBOARD)
            .does(explained(Leaderboard::show)),
        forModerators("!ban", "Bans someone")
            .needs(Permission.BAN_USERS)
            .does(explained(ModerationCommands::ban)),
        forModerators("!timeout", "Times someone out")
            .needs(Permission.BAN_USERS)
            .does(explained(ModerationCommands::timeout)),
        forModerators("!unban", "Lifts a ban or a timeout")
            .aliases("!untimeout")
            .needs(Permission.BAN_USERS)
            .does(explained(ModerationCommands::unban)),
        forModerators("!permit", "Lets someone post links for a while")
            .does(ModerationCommands::permit),
        forModerators("!filters", "Shows or changes the moderation filters")
            .aliases("!filter")
            .does(
                call ->
                    call.reply(
                        FilterCommand.run(call.plainTextFrom(0), call.channel().settings()))),
        forModerators("!regulars", "Lists, adds or removes regulars")
            .aliases("!regular")
            .does(explained(RegularsCommand::run)),
        shared("!commands", "Lists the commands, which moderators can manage")
            .evenWhenLate()
            .does(ManagementCommands::listOrManage),
        forModerators("!cmd", "Manages commands")
            .aliases("!command")
            .does(call -> new ManagementCommands(call, Dialect.STREAMELEMENTS).run()),
        forModerators("!editcounter", "Sets a counter, or adds to it").does(CounterCommand::run),
        forModerators("!addcom", "Adds a command").does(ManagementCommands.shortFor("add")),
        forModerators("!editcom", "Changes a command").does(ManagementCommands.shortFor("edit")),
        forModerators("!delcom", "Deletes a command").does(ManagementCommands.shortFor("delete")));
  }

  private static BuiltIn.Builder personal(String name, String description) {
    return BuiltIn.named(name, description).cooldown(PERSONAL);
  }

  private static BuiltIn.Builder shared(String name, String description) {
    return BuiltIn.named(name, description).cooldown(SHARED);
  }

  private static BuiltIn.Builder forModerators(String name, String description) {
    return BuiltIn.named(name, description).level(Level.MODERATOR).evenWhenLate();
  }
}
