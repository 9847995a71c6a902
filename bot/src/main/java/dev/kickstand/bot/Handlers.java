package dev.kickstand.bot;

import dev.kickstand.bot.command.Commands;
import dev.kickstand.handler.App;
import dev.kickstand.handler.Feature;
import dev.kickstand.handler.Features;

/** The bot that this stack runs: every {@link Feature} on the class path. */
public final class Handlers {
  private Handlers() {}

  public static App app() {
    return Features.load();
  }

  /** Its chat commands. */
  public static Commands commands() {
    return Commands.of(app());
  }
}
