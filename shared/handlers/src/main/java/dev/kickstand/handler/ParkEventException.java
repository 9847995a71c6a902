package dev.kickstand.handler;

/** Thrown by a handler to have its event parked at once, with this reason, until it is replayed. */
public final class ParkEventException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ParkEventException(String reason) {
    super(reason);
  }
}
