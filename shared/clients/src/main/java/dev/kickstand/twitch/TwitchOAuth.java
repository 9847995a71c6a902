package dev.kickstand.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kickstand.Internal;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.AuthorizationRequest;
import dev.kickstand.api.TokenSource;
import dev.kickstand.api.Tokens;
import dev.kickstand.crypto.Ids;
import dev.kickstand.http.Call;
import dev.kickstand.http.OAuthCallback;
import dev.kickstand.http.Params;
import dev.kickstand.http.Reply;
import dev.kickstand.http.TokenAnswer;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Twitch's OAuth server, from {@link TwitchClient.Builder#buildOAuth}. Immutable and thread-safe.
 * Twitch has no PKCE, so each sign-in uses OpenID Connect, whose nonce ties a code to its attempt.
 *
 * @see <a href="https://dev.twitch.tv/docs/authentication/">Twitch's guide</a>
 */
public final class TwitchOAuth {
  private final TokenEndpoint endpoint;
  private final Clock clock;

  TwitchOAuth(TokenEndpoint endpoint, Clock clock) {
    this.endpoint = endpoint;
    this.clock = clock;
  }

  /** Where to send the browser. The scope {@code openid} is added. */
  public URI authorizeUrl(AuthorizationRequest request, Set<String> scopes) {
    return authorizeUrl(request, scopes, Set.of(), false);
  }

  /**
   * The same, with more to ask for.
   *
   * @param claims for the ID token and {@link #userInfo}, beside the standard ones
   * @param forceVerify shows the page to someone who has agreed before, so they can switch accounts
   */
  public URI authorizeUrl(
      AuthorizationRequest request, Set<String> scopes, Set<Claim> claims, boolean forceVerify) {
    Set<String> asked = new TreeSet<>(scopes);
    asked.add("openid");
    ObjectNode names = Json.WIRE.object();
    new TreeSet<>(claims).forEach(claim -> names.putNull(Fields.lowerCase(claim)));
    if (claims.contains(Claim.EMAIL) || claims.contains(Claim.EMAIL_VERIFIED)) {
      asked.add("user:read:email");
    }
    ObjectNode wanted = Json.WIRE.object().setAll(Map.of("id_token", names, "userinfo", names));
    return Params.of("response_type", "code")
        .and("client_id", endpoint.clientId())
        .and("redirect_uri", request.redirect())
        .and("scope", String.join(" ", asked))
        .and("state", request.state())
        .and("nonce", Ids.sha256(request.verifier()))
        .and("claims", claims.isEmpty() ? null : Json.WIRE.write(wanted))
        .and("force_verify", forceVerify ? true : null)
        .at(endpoint.origin(), "/oauth2/authorize");
  }

  /**
   * Finishes a sign-in, given the address that the browser came back to, and checks its ID token.
   *
   * @throws ApiException.Refused if that answers another attempt, the person declined, or the ID
   *     token is not Twitch's, current, and made for this app, attempt and account
   */
  public SignIn exchange(AuthorizationRequest request, URI callback) {
    return exchange(OAuthCallback.code(request, callback), request.redirect(), request.verifier());
  }

  /** For a caller that has checked the state itself. */
  @Internal
  public SignIn exchange(String code, URI redirect, String verifier) {
    endpoint.requireSecret("exchanging a code");
    Reply reply =
        endpoint.obtain(
            endpoint.grant(
                "authorization_code", Params.of("code", code).and("redirect_uri", redirect)));
    Tokens tokens = reply.read(TokenAnswer::read);
    String idToken = reply.json().path("id_token").asText("");
    return new SignIn(
        tokens,
        new IdTokenVerifier(endpoint, clock)
            .verify(idToken, tokens.accessToken(), Ids.sha256(verifier)));
  }

  /** Asks for consent without a redirect. Show the person the flow's address and code. */
  public TwitchDeviceFlow startDeviceFlow(Set<String> scopes) {
    return TwitchDeviceFlow.start(endpoint, scopes);
  }

  public Tokens appToken() {
    endpoint.requireSecret("an app token");
    return endpoint
        .obtain(endpoint.grant("client_credentials", Params.NONE).repeatable(true))
        .read(TokenAnswer::read);
  }

  /**
   * Makes exactly one request, since a refresh token from the device flow is single-use.
   *
   * @throws ApiException.NeedsReconnect only if Twitch refuses this refresh token for good
   */
  public Tokens refresh(String refreshToken) {
    Call call = endpoint.grant("refresh_token", Params.of("refresh_token", refreshToken));
    Reply reply = endpoint.transport().send(call);
    if (reply.succeeded()) {
      return reply.read(TokenAnswer::read);
    }
    // Twitch has no invalid_grant. These words are all that tells a dead grant from a wrong secret.
    if ((reply.status() == 400 || reply.status() == 401)
        && TokenEndpoint.hasError(reply, "invalid refresh token")) {
      throw new ApiException.NeedsReconnect(call.toString(), reply.status(), reply.reason());
    }
    throw TokenEndpoint.notAboutTheGrant(call, reply.failure());
  }

  /** Absent if the token does not work. Twitch requires this call at start-up and every hour. */
  public Optional<TokenInfo> validate(String accessToken) {
    Call call = endpoint.get("/validate").header("Authorization", "OAuth " + accessToken);
    try {
      return Optional.of(endpoint.caller().call(call).read(TwitchOAuth::tokenInfo));
    } catch (ApiException.NeedsReconnect invalid) {
      return Optional.empty();
    }
  }

  /** The present values of the claims that were asked for with this token. */
  public Map<String, String> userInfo(String accessToken) {
    return endpoint
        .caller()
        .call(endpoint.get("/userinfo"), TokenSource.of(accessToken))
        .read(TwitchOAuth::claims);
  }

  /** Tries both tokens, even if one fails. */
  public void revoke(Tokens tokens) {
    try {
      revoke(tokens.accessToken());
    } finally {
      if (tokens.refreshToken() != null) {
        revoke(tokens.refreshToken());
      }
    }
  }

  /** A token that is dead already counts as revoked. */
  public void revoke(String token) {
    try {
      endpoint.caller().call(endpoint.post("/revoke", Params.of("token", token)).repeatable(true));
    } catch (ApiException.Refused e) {
      if (e.status() != 400 || !e.reason().toLowerCase(Locale.ROOT).contains("invalid token")) {
        throw e;
      }
    }
  }

  static Map<String, String> claims(JsonNode json) {
    return json.propertyStream()
        .filter(claim -> !claim.getValue().isNull())
        .collect(
            Collectors.toUnmodifiableMap(
                Map.Entry::getKey,
                claim ->
                    claim.getValue().isValueNode()
                        ? claim.getValue().asText()
                        : claim.getValue().toString()));
  }

  private static TokenInfo tokenInfo(JsonNode json) {
    if (!json.hasNonNull("client_id")) {
      throw new MalformedJsonException("it has no client_id");
    }
    return new TokenInfo(
        json.path("client_id").asText(),
        json.path("user_id").asText(""),
        json.path("login").asText(""),
        TokenAnswer.scopes(json.path("scopes")),
        Duration.ofSeconds(json.path("expires_in").asLong()));
  }

  /**
   * A claim that Twitch gives only when asked. The first two add the scope {@code user:read:email}.
   */
  public enum Claim {
    EMAIL,
    EMAIL_VERIFIED,
    PICTURE,
    /** The display name, and not the login. */
    PREFERRED_USERNAME,
    UPDATED_AT
  }

  /**
   * A finished sign-in.
   *
   * @param claims the checked ID token's, as text, under names such as {@code sub} and {@code
   *     picture}
   */
  public record SignIn(Tokens tokens, Map<String, String> claims) {
    public String userId() {
      return claims.getOrDefault("sub", "");
    }

    @Override
    public String toString() {
      return "SignIn[" + userId() + "]";
    }
  }

  /** A working token. The user's id and login are empty for an app's. */
  public record TokenInfo(
      String clientId, String userId, String login, Set<String> scopes, Duration expiresIn) {}
}
