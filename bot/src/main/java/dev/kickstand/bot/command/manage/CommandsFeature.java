package dev.kickstand.bot.command.manage;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.stock.StockFeature;
import dev.kickstand.bot.template.Variables;
import dev.kickstand.handler.App;
import dev.kickstand.handler.CommandContext;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Runs every feature's commands and each channel's own, which moderators manage in chat. */
public final class CommandsFeature extends StockFeature {
  public CommandsFeature() {
    super("commands", 2000);
  }

  @Override
  public void register(App app) {

    // These commands must know all commands, themselves included.
    AtomicReference<Commands> all = new AtomicReference<>();
    Function<CommandContext, ManagementCommands> manage =
        call -> new ManagementCommands(call, requireNonNull(all.get()));
    app.command(
        shared("!commands", "Lists the commands, which moderators can manage")
            .evenWhenLate()
            .does(call -> manage.apply(call).listOrManage()));
    app.command(
        forModerators("!cmd", "Manages commands")
            .aliases("!command")
            .does(call -> manage.apply(call).run(Dialect.STREAMELEMENTS)));
    app.command(
        forModerators("!addcom", "Adds a command").does(call -> manage.apply(call).edit("add")));
    app.command(
        forModerators("!editcom", "Changes a command")
            .does(call -> manage.apply(call).edit("edit")));
    app.command(
        forModerators("!delcom", "Deletes a command")
            .does(call -> manage.apply(call).edit("delete")));
    app.command(
        forModerators("!editcounter", "Sets a counter, or adds to it").does(CounterCommand::run));
    Commands commands = Commands.of(app.takeCommands(), Variables.of(app));
    all.set(commands);
    commands.register(app);

    app.setting(
            CustomCommands.SETTING,
            "Commands",
            "Your own answers to chat. Moderators can also manage them there, with !addcom.")
        .checkedBy(custom -> custom.problems(commands.variables()));
    app.setting(
            CommandSettings.SETTING,
            "Built-in commands",
            "The commands that come with the bot. One of your own with the same name takes its place.")
        .checkedBy(CommandSettings::problems)
        .summarizedBy(settings -> "prefix " + settings.prefix());
  }
}
