package dev.kickstand.sandbox;

/** A script or a fetch has no result. The message goes to chat, so it names no address. */
final class PartFailedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String problem;

  PartFailedException(String problem) {
    super(problem, null, false, false);
    this.problem = problem;
  }

  @Override
  public String getMessage() {
    return problem;
  }
}
