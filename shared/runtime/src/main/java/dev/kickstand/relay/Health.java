package dev.kickstand.relay;

/**
 * Whether a relay's lines can flow.
 *
 * @param detail a phrase for people, such as "no live chat was found"
 */
public record Health(State state, String detail) {
  /** Only {@code BLOCKED} is a fault. */
  public enum State {
    RELAYING,
    WAITING,
    BLOCKED
  }

  public static Health relaying(String detail) {
    return new Health(State.RELAYING, detail);
  }

  public static Health waiting(String detail) {
    return new Health(State.WAITING, detail);
  }

  public static Health blocked(String detail) {
    return new Health(State.BLOCKED, detail);
  }
}
