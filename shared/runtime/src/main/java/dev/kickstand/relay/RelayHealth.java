package dev.kickstand.relay;

/**
 * Whether a relay's lines can flow.
 *
 * @param detail a phrase for people, such as "no live chat was found"
 */
public record RelayHealth(State state, String detail) {
  /** Only {@code BLOCKED} is a fault. */
  public enum State {
    RELAYING,
    WAITING,
    BLOCKED
  }

  public static RelayHealth relaying(String detail) {
    return new RelayHealth(State.RELAYING, detail);
  }

  public static RelayHealth waiting(String detail) {
    return new RelayHealth(State.WAITING, detail);
  }

  public static RelayHealth blocked(String detail) {
    return new RelayHealth(State.BLOCKED, detail);
  }
}
