package dev.kickstand.http;

import dev.kickstand.api.TokenSource;

/** A token source that wants to know when a new token did not help. */
public interface RenewableTokens extends TokenSource {
  /** The token that {@link #replace} gave was answered with 401 too. */
  void refusedToo(String fresh);
}
