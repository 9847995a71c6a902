package dev.kickstand.emulator;

/**
 * An emulator did not start, or the template cannot be followed. The message is the whole report.
 */
public final class EmulatorException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EmulatorException(String message) {
    super(message);
  }

  public EmulatorException(String message, Throwable cause) {
    super(message, cause);
  }
}
