package dev.kickstand.api;

import dev.kickstand.crypto.Ids;
import java.net.URI;

/**
 * One person's attempt to sign in. Keep it in their session until the platform redirects back.
 *
 * @param redirect exactly as it is registered with the platform
 * @param state comes back in the redirect, and ties that to this attempt
 * @param verifier stays secret. Its hash is Kick's PKCE challenge and Twitch's nonce
 * @see <a href="https://www.rfc-editor.org/rfc/rfc7636#section-4.1">RFC 7636</a>
 */
public record AuthorizationRequest(URI redirect, String state, String verifier) {

  public AuthorizationRequest {
    if (state.isBlank()) {
      throw new IllegalArgumentException("the state must not be blank");
    }
    if (!verifier.matches("[A-Za-z0-9._~-]{43,128}")) {
      throw new IllegalArgumentException(
          "a verifier is 43 to 128 letters, digits, '-', '.', '_' or '~'");
    }
  }

  /** A new attempt, with a random state and verifier. */
  public static AuthorizationRequest to(URI redirect) {
    return new AuthorizationRequest(redirect, Ids.random(), Ids.random());
  }

  @Override
  public String toString() {
    return "AuthorizationRequest[" + redirect + "]";
  }
}
