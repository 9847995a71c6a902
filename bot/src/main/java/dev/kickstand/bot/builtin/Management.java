package dev.kickstand.bot.builtin;

import static java.util.Objects.requireNonNull;

import dev.kickstand.bot.command.BadCommandException;
import dev.kickstand.bot.command.BuiltIn;
import dev.kickstand.bot.command.CommandCall;
import dev.kickstand.bot.command.CommandSettings;
import dev.kickstand.bot.command.CustomCommand;
import dev.kickstand.bot.command.CustomCommands;
import dev.kickstand.bot.command.edit.CommandBook;
import dev.kickstand.bot.command.edit.CommandEdit;
import dev.kickstand.bot.command.edit.Dialect;
import dev.kickstand.bot.command.edit.Summary;
import dev.kickstand.bot.template.Counters;
import dev.kickstand.bot.text.Words;
import dev.kickstand.handler.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A moderator's management of commands in chat. */
record Management(CommandCall call, Dialect dialect) {
  private static final Set<String> VERBS =
      Set.of(
          "add", "create", "edit", "options", "delete", "remove", "del", "enable", "disable",
          "alias", "show", "prefix");

  /** {@code !commands}, which is two commands under one name. */
  static void listOrManage(CommandCall call) {
    if (!VERBS.contains(Words.fold(call.argument(0)))) {
      CommandList.show(call);
    } else if (call.isFromModerator()) {
      new Management(call, Dialect.NIGHTBOT).run();
    }
  }

  static Consumer<CommandCall> shortFor(String verb) {
    return call ->
        new Management(call, Dialect.NIGHTBOT)
            .edit(Stream.concat(Stream.of(verb), call.arguments().stream()).toList());
  }

  void run() {
    String verb = Words.fold(call.argument(0));
    String name = dialect.stored(call.argument(1), call.settings());
    Optional<CustomCommand> custom = CustomCommands.find(name, settings());
    Optional<BuiltIn> builtIn =
        custom.isPresent() ? Optional.empty() : call.commands().builtIn(name);
    if (verb.equals("prefix")) {
      setPrefix(call.argument(1));
    } else if (verb.equals("show")) {
      show(custom.orElseThrow(() -> call.usage("show NAME, for a custom command")));
    } else if (builtIn.isPresent() && (verb.equals("enable") || verb.equals("disable"))) {
      turn(builtIn.get(), verb.equals("disable"));
    } else {
      edit(call.arguments());
    }
  }

  private void edit(List<String> words) {
    CommandEdit edit = CommandEdit.parse(dialect, words, call.settings());
    AtomicReference<CustomCommand> edited = new AtomicReference<>();
    settings()
        .update(
            CustomCommands.SETTING,
            old -> {
              CommandBook book = new CommandBook(old);
              edited.set(edit.applyTo(book));
              return book.toSetting();
            });
    CustomCommand command = requireNonNull(edited.get());
    edit.count().ifPresent(count -> setCount(command, count));
    String name = call.settings().typed(command.name());
    report(
        switch (edit.kind()) {
          case ADD -> "Added " + name + "." + remarks(command);
          case CHANGE -> "Changed " + name + "." + remarks(command);
          case DELETE -> "Deleted " + name + ".";
        });
  }

  /** What its author may not expect. */
  private String remarks(CustomCommand command) {
    String target = command.forwardsTo();
    if (command.disabled()) {
      return " It is turned off.";
    }
    if (target != null
        && CustomCommands.find(target, settings()).isEmpty()
        && call.commands().builtIn(target).isEmpty()) {
      return " It calls " + call.settings().typed(target) + ", which does not exist yet.";
    }
    if (call.commands().builtIn(command.name()).isPresent()) {
      return " It takes the place of the built-in command.";
    }
    return Character.isLetterOrDigit(command.name().codePointAt(0))
        ? " It has no prefix, so it answers any line that starts with that word."
        : "";
  }

  private void setCount(CustomCommand command, long count) {
    Counters.of(call.channel()).change(command.name(), old -> count);
  }

  private void show(CustomCommand command) {
    call.reply("Command " + Summary.of(command, call.settings()));
  }

  private void turn(BuiltIn builtIn, boolean off) {
    settings().update(CommandSettings.SETTING, old -> old.withDisabled(builtIn.name(), off));
    report("Turned " + call.settings().typed(builtIn.name()) + (off ? " off." : " on."));
  }

  private void setPrefix(String prefix) {
    BadCommandException.unlessFit(CommandSettings.SETTING.defaults().withPrefix(prefix));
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
}
