package dev.kickstand.bot.command;

import dev.kickstand.bot.access.Level;
import java.util.List;
import java.util.stream.Stream;

/** Something that a chat line can call. */
public sealed interface Command permits BuiltIn, CustomCommand {
  /** What is typed to call it. A leading {@code !} stands for the channel's prefix. */
  String name();

  List<String> aliases();

  /** The name and the aliases. */
  default List<String> triggers() {
    return Stream.concat(Stream.of(name()), aliases().stream()).toList();
  }

  /** Who may call it, and how often, in the channel that has these settings. */
  Terms terms(CommandSettings settings);

  /** The terms of use of a command in one channel. */
  record Terms(boolean disabled, Level level, Cooldown cooldown) {}
}
