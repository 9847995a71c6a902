package dev.kickstand.bot.template;

/** A variable cannot use its arguments. The message reads on from the variable's name. */
final class BadArgumentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadArgumentException(String message) {
    super(message);
  }
}
