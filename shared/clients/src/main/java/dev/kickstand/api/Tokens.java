package dev.kickstand.api;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An OAuth server's answer. Its {@code toString} shows no token.
 *
 * @param refreshToken null for an app token, or when a refresh brought no new one
 * @param scopes null when the answer names none
 */
public record Tokens(
    String accessToken,
    @Nullable String refreshToken,
    Duration lifetime,
    @Nullable Set<String> scopes) {
  @Override
  public String toString() {
    return "Tokens[hidden]";
  }
}
