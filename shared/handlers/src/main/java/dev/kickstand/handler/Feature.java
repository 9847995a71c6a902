package dev.kickstand.handler;

import java.util.Set;

/**
 * A part of a bot: its handlers, chat commands, variables and settings. Give it a public
 * constructor without arguments, and name the class in {@code
 * META-INF/services/dev.kickstand.handler.Feature}. Each function that needs it registers it once,
 * before its snapshot is taken, so {@link #register} should only declare things.
 */
public interface Feature {
  /** After the stock bot's moderation, and before chat commands are run. */
  int DEFAULT_ORDER = 1000;

  /** Unique in a stack: 1 to 40 small letters, digits or '-'. */
  String name();

  void register(App app);

  /** Features are registered, and their handlers run, from the lowest up. Ties go by name. */
  default int order() {
    return DEFAULT_ORDER;
  }

  /** The names of the features to leave out. What channels have stored for them stays. */
  default Set<String> excludes() {
    return Set.of();
  }

  /**
   * Whether it gives way when another feature takes its name, or that of one of its commands or
   * variables. Otherwise that is an error. Stock features do, so that a new one breaks no bot.
   */
  default boolean isReplaceable() {
    return false;
  }
}
