package dev.kickstand.handler;

/**
 * What someone typed cannot be used, and the message tells them why. A {@link ChatCommand} that
 * throws it is answered with the message and not retried. See also {@link Variable#withArguments}.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public BadInputException(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
