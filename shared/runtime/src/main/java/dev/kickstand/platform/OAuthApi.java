package dev.kickstand.platform;

import dev.kickstand.api.ApiException;
import dev.kickstand.api.Tokens;
import dev.kickstand.event.User;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** A platform's OAuth server. Failures are {@link ApiException}s. */
public interface OAuthApi {
  /** Where to send the browser. The verifier is ours to keep; only its challenge may leave. */
  URI consentPage(URI redirect, Set<String> scopes, String state, String verifier);

  Tokens exchange(String code, URI redirect, String verifier);

  /** Whose token this is. */
  User identify(String accessToken);

  /**
   * Makes exactly one request, since a refresh token may be single-use.
   *
   * @throws ApiException.NeedsReconnect only when the platform definitely refuses this refresh
   *     token; every other failure, a wrong client secret included, is another subtype
   */
  Tokens refresh(String refreshToken);

  Tokens appToken();

  /** The scopes of a working token, or absent if the platform says that it does not work. */
  Optional<Set<String>> introspect(String accessToken);

  /** Whether the platform says that the token is dead. Without an answer, it has not said so. */
  default boolean reportsInvalid(String accessToken) {
    try {
      return introspect(accessToken).isEmpty();
    } catch (ApiException e) {
      return false;
    }
  }

  /** How often the platform requires each token to be introspected, if it does. */
  default Optional<Duration> validationInterval() {
    return Optional.empty();
  }

  /** Tries both tokens, even if the first fails. */
  void revoke(Tokens tokens);
}
