package dev.kickstand.bot.command.edit;

import dev.kickstand.bot.command.CommandSettings;

/** Whose way of managing commands a line follows. They differ on a name without a prefix. */
public enum Dialect {
  /** {@code !addcom} and {@code !commands}: a name is typed just as it was given. */
  NIGHTBOT,
  /** {@code !cmd} and {@code !command}: every name takes the prefix. */
  STREAMELEMENTS;

  /** A typed name as it is stored. */
  public String stored(String typed, CommandSettings settings) {
    String name = settings.stored(typed);
    return this == NIGHTBOT || name.startsWith("!") ? name : "!" + name;
  }
}
