package dev.kickstand.kick;

import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Call;
import dev.kickstand.http.Caller;
import dev.kickstand.http.ClientConfig;
import dev.kickstand.http.OAuthCallback;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.TokenAnswer;
import dev.kickstand.http.Transport;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Kick's OAuth 2.1 server, from {@link KickClient.Builder#buildOAuth}. Immutable and thread-safe.
 *
 * @see <a href="https://docs.kick.com/getting-started/generating-tokens-oauth2-flow">Kick's
 *     guide</a>
 */
public final class KickOAuth {
  private final Transport transport;
  private final URI origin;
  private final String clientId;
  private final String clientSecret;

  KickOAuth(Transport transport, URI origin, String clientId, String clientSecret) {
    this.transport = transport;
    this.origin = origin;
    this.clientId = clientId;
    this.clientSecret = clientSecret;
  }

  /** Where to send the browser. It carries the PKCE challenge, and not the verifier. */
  public URI authorizeUrl(AuthorizationRequest request, Set<String> scopes) {
    // Kick's page turns the first 127.0.0.1 in its address into localhost, so this goes first.
    String placeholder = request.redirect().toString().contains("127.0.0.1") ? "127.0.0.1" : null;
    return Params.of("response_type", "code")
        .and("client_id", clientId)
        .and("redirect", placeholder)
        .and("redirect_uri", request.redirect())
        .and("scope", String.join(" ", new TreeSet<>(scopes)))
        .and("state", request.state())
        .and("code_challenge", Ids.sha256(request.verifier()))
        .and("code_challenge_method", "S256")
        .at(origin, "/oauth/authorize");
  }

  /**
   * Finishes a sign-in, given the address that the browser came back to. Fewer scopes may have been
   * granted than were asked for.
   *
   * @throws ApiException.Refused if that answers another attempt, or the person declined
   */
  public Tokens exchange(AuthorizationRequest request, URI callback) {
    return exchange(OAuthCallback.code(request, callback), request.redirect(), request.verifier());
  }

  /** For a caller that has checked the state itself. */
  @Internal
  public Tokens exchange(String code, URI redirect, String verifier) {
    Params grant =
        Params.of("code", code).and("redirect_uri", redirect).and("code_verifier", verifier);
    return obtain(call("authorization_code", grant));
  }

  public Tokens appToken() {
    return obtain(call("client_credentials", Params.NONE).repeatable(true));
  }

  /**
   * Makes exactly one request, since Kick's refresh tokens have been single-use.
   *
   * @throws ApiException.NeedsReconnect only if Kick refuses this refresh token for good
   */
  public Tokens refresh(String refreshToken) {
    Call call = call("refresh_token", Params.of("refresh_token", refreshToken));
    Reply reply = transport.send(call);
    if (reply.succeeded()) {
      return reply.read(TokenAnswer::read);
    }
    if ((reply.status() == 400 || reply.status() == 401)
        && reply.json().path("error").asText().equals("invalid_grant")) {
      throw new ApiException.NeedsReconnect(call.toString(), reply.status(), reply.reason());
    }
    throw notAboutTheGrant(call, reply.failure());
  }

  /** Absent if the token does not work. */
  public Optional<KickTokens.Info> introspect(String accessToken) {
    return new KickTokens(
            new ClientConfig(transport, origin, origin, unused -> TokenSource.of(accessToken)))
        .introspect();
  }

  /** Tries both tokens, even if one fails. The refresh token goes first: it lives for weeks. */
  public void revoke(Tokens tokens) {
    try {
      if (tokens.refreshToken() != null) {
        revoke(tokens.refreshToken(), "refresh_token");
      }
    } finally {
      revoke(tokens.accessToken(), "access_token");
    }
  }

  /** Revokes one token of either kind. */
  public void revoke(String token) {
    revoke(token, null);
  }

  private void revoke(String token, @Nullable String kind) {
    // Kick's guide and its specification spell the hint differently.
    URI uri =
        Params.of("token", token)
            .and("token_type_hint", kind)
            .and("token_hint_type", kind)
            .at(origin, "/oauth/revoke");
    new Caller(transport).call(Call.of("POST", uri).form(Params.NONE).repeatable(true));
  }

  private Tokens obtain(Call call) {
    try {
      return new Caller(transport).call(call).read(TokenAnswer::read);
    } catch (ApiException e) {
      throw notAboutTheGrant(call, e);
    }
  }

  /** Here a 401 is about the app and not the grant, and a 403 or 404 has meant an outage. */
  private static ApiException notAboutTheGrant(Call call, ApiException failure) {
    return switch (failure.status()) {
      case 401 ->
          new ApiException.Refused(
              call.toString(),
              401,
              failure.reason() + " (check the Kick app's client id and secret)");
      case 403, 404 ->
          new ApiException.TryLater(call.toString(), failure.status(), failure.reason());
      default -> failure;
    };
  }

  private Call call(String grantType, Params grant) {
    return Call.of("POST", origin.resolve("/oauth/token"))
        .form(
            grant
                .and("grant_type", grantType)
                .and("client_id", clientId)
                .and("client_secret", clientSecret));
  }
}
