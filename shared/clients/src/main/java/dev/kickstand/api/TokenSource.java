package dev.kickstand.api;

/** Supplies the access token for each call of a client. */
@FunctionalInterface
public interface TokenSource {
  String token();

  /** Called once after a 401. Returning the rejected token again means that there is no other. */
  default String replace(String rejected) {
    return token();
  }

  static TokenSource of(String token) {
    return () -> token;
  }
}
