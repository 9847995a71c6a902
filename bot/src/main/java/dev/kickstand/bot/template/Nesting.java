package dev.kickstand.bot.template;

/** Follows an argument that is taken as it is written, to tell which bracket ends it. */
sealed interface Nesting permits Brackets, ScriptNesting {
  /** Takes what stands here, and returns how many characters that is. */
  int read(String source, int at);

  boolean isOutermost();

  /** Whether a {@code $} and this bracket begin a variable here. */
  default boolean admitsVariable(char bracket) {
    return true;
  }
}
