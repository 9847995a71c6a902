package dev.kickstand.bot.command;

import dev.kickstand.handler.BadInputException;

/** The {@link BadInputException} that code written against {@link BuiltIn} knows. */
public final class BadCommandException extends BadInputException {
  private static final long serialVersionUID = 1L;

  public BadCommandException(String sentence) {
    super(sentence);
  }
}
