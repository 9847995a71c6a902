package dev.kickstand.bot.files;

/** A file that cannot be imported. The message is one line for the person who made the file. */
public final class BadFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For a fault of the file as a whole. */
  public BadFileException(String problem) {
    super(problem);
  }

  /** For a fault on a line, counted from 1. */
  public BadFileException(int line, String problem) {
    super("line " + line + ": " + problem);
  }
}
