package dev.kickstand.bot.command.manage;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.access.Level;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.Commands;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.BareNames;
import dev.kickstand.bot.command.edit.CommandEdit;
import dev.kickstand.bot.command.edit.CommandListBuilder;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.command.edit.Summary;
import dev.kickstand.bot.command.edit.Verb;
import dev.kickstand.bot.settings.Problems;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.BadInputException;
import dev.kickstand.handler.CommandContext;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A moderator's management of commands in chat. */
record ManagementCommands(CommandContext call, Commands commands) {

  /** {@code !commands}, which is two commands under one name. */
  void listOrManage() {
    if (Verb.named(call.argument(0)).isEmpty()) {
      CommandList.show(call, commands);
    } else if (call.isFromModerator()) {
      run(Dialect.NIGHTBOT);
    }
  }

  /** For the commands that have the verb in their name, such as {@code !addcom}. */
  void edit(String verb) {
    edit(Dialect.NIGHTBOT, Stream.concat(Stream.of(verb), call.arguments().stream()).toList());
  }

  void run(Dialect dialect) {
    Verb verb = Verb.named(call.argument(0)).orElse(Verb.EDIT);
    String name = dialect.stored(call.argument(1), commandSettings());
    Optional<CustomCommand> custom = CustomCommands.find(name, settings());
    Optional<BuiltIn> builtIn = custom.isPresent() ? Optional.empty() : commands.builtIn(name);
    if (verb == Verb.PREFIX) {
      setPrefix(call.argument(1));
    } else if (verb == Verb.SHOW
        || ((verb == Verb.ALIAS || verb == Verb.KEYWORD) && call.arguments().size() == 2)) {
      show(custom.orElseThrow(() -> call.usage("show NAME, for a custom command")));
    } else if (builtIn.isPresent() && (verb == Verb.ENABLE || verb == Verb.DISABLE)) {
      turn(builtIn.get(), verb == Verb.DISABLE);
    } else if (verb == Verb.KEYWORD) {
      // A message is searched with each emote as its name.
      edit(dialect, Words.of(call.plainTextFrom(0)));
    } else {
      edit(dialect, call.arguments());
    }
  }

  private void edit(Dialect dialect, List<String> words) {
    CommandEdit edit = CommandEdit.parse(dialect, words, commandSettings());
    requireLevelFor(edit.kind());
    AtomicReference<CustomCommand> edited = new AtomicReference<>();
    settings()
        .update(
            CustomCommands.SETTING,
            old -> {
              CommandListBuilder list = new CommandListBuilder(old, commands.variables());
              edited.set(edit.applyTo(list));
              return list.toSetting();
            });
    CustomCommand command = requireNonNull(edited.get());
    edit.count().ifPresent(count -> setCount(command, count));
    String name = commandSettings().typed(command.name());
    report(
        switch (edit.kind()) {
          case ADD -> "Added " + name + "." + remarks(command);
          case CHANGE -> "Changed " + name + "." + remarks(command);
          case DELETE -> "Deleted " + name + ".";
        });
  }

  /** A streamer who keeps {@code !delcom} to themselves means its other spellings too. */
  private void requireLevelFor(CommandEdit.Kind kind) {
    String plainest =
        switch (kind) {
          case ADD -> "!addcom";
          case CHANGE -> "!editcom";
          case DELETE -> "!delcom";
        };
    Level level = commands.builtIn(plainest).orElseThrow().terms(commandSettings()).level();
    if (!level.admits(call.line(), settings())) {
      throw new BadInputException("Only the streamer can do that here.");
    }
  }

  /** What its author may not expect. */
  private String remarks(CustomCommand command) {
    return remarkOnAnswer(command) + BareNames.hint(command).map(hint -> " " + hint).orElse("");
  }

  private String remarkOnAnswer(CustomCommand command) {
    String target = command.forwardsTo();
    if (command.disabled()) {
      return " It is turned off.";
    }
    if (target != null
        && CustomCommands.find(target, settings()).isEmpty()
        && commands.builtIn(target).isEmpty()) {
      return " It calls " + commandSettings().typed(target) + ", which does not exist yet.";
    }
    return commands.builtIn(command.name()).isPresent()
        ? " It takes the place of the built-in command."
        : "";
  }

  private void setCount(CustomCommand command, long count) {
    Counters.of(call.channel()).change(command.name(), old -> count);
  }

  private void show(CustomCommand command) {
    call.reply("Command " + Summary.of(command, commandSettings()));
  }

  private void turn(BuiltIn builtIn, boolean off) {
    requireLevelFor(CommandEdit.Kind.CHANGE);
    settings().update(CommandSettings.SETTING, old -> old.withDisabled(builtIn.name(), off));
    report("Turned " + commandSettings().typed(builtIn.name()) + (off ? " off." : " on."));
  }

  private void setPrefix(String prefix) {
    requireLevelFor(CommandEdit.Kind.CHANGE);
    Problems.throwFirst(CommandSettings.SETTING.defaults().withPrefix(prefix).problems());
    settings().update(CommandSettings.SETTING, old -> old.withPrefix(prefix));
    report("Commands now start with " + prefix + ", as in " + prefix + "ping");
  }

  private void report(String change) {
    call.channel().note("commands-changed", Map.of("change", change, "by", call.senderName()));
    call.reply(change);
  }

  private Settings settings() {
    return call.channel().settings();
  }

  private CommandSettings commandSettings() {
    return settings().get(CommandSettings.SETTING);
  }
}
