package dev.kickstand.twitch;

import static dev.kickstand.http.NotFound.unless404;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.kickstand.api.ApiException;
import dev.kickstand.api.TokenSource;
import dev.kickstand.json.Json;
import dev.kickstand.json.MalformedJsonException;
import java.text.ParseException;
import java.time.Clock;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Checks a sign-in by OpenID Connect. Only this class touches the JOSE library, so only the
 * callback ever loads it.
 */
record IdTokenVerifier(TokenEndpoint endpoint, Clock clock) {
  private static final String TWITCH_ISSUER = "https://id.twitch.tv/oauth2";

  /**
   * Makes sure that the ID token is Twitch's, current, and made for this app and this attempt, and
   * that the access token belongs to the same account. Only a stand-in without OpenID Connect,
   * which neither sends an ID token nor publishes keys, is not checked.
   *
   * @return its claims
   * @throws ApiException.Refused if any of that is not so
   */
  Map<String, String> verify(String idToken, String accessToken, String nonce) {
    String ownIssuer = endpoint.origin().resolve("/oauth2").toString();
    Optional<JWKSet> keys = unless404(this::keys);
    if (idToken.isEmpty()) {
      // Whoever asks for a code can leave out openid, so its absence alone must excuse nothing.
      if (keys.isEmpty() && !TWITCH_ISSUER.equals(ownIssuer)) {
        return Map.of();
      }
      throw refusal("Twitch sent none");
    }
    JWTClaimsSet claims =
        claims(idToken, nonce, keys.orElseThrow(() -> refusal("Twitch publishes no keys")));
    // A proxy in front of Twitch passes on Twitch's name, and a stand-in uses its own.
    if (!claims.getIssuer().equals(TWITCH_ISSUER) && !claims.getIssuer().equals(ownIssuer)) {
      throw refusal("it has another issuer");
    }
    TokenSource token = TokenSource.of(accessToken);
    String owner =
        unless404(() -> ask("/userinfo", token, "sub"))
            .orElseGet(() -> ask("/validate", token, "user_id"));
    if (!owner.equals(claims.getSubject())) {
      throw refusal("it names another account than the access token");
    }
    return TwitchOAuth.claims(Json.WIRE.tree(claims.toString()));
  }

  private String ask(String path, TokenSource token, String field) {
    return endpoint
        .caller()
        .call(endpoint.get(path), token)
        .read(json -> json.path(field).asText(""));
  }

  private JWTClaimsSet claims(String idToken, String nonce, JWKSet keys) {
    DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    processor.setJWSKeySelector(
        new JWSVerificationKeySelector<>(JWSAlgorithm.RS256, new ImmutableJWKSet<>(keys)));
    processor.setJWTClaimsSetVerifier(
        new DefaultJWTClaimsVerifier<>(
            endpoint.clientId(),
            new JWTClaimsSet.Builder().claim("nonce", nonce).build(),
            Set.of("iss", "sub", "exp", "iat")) {
          @Override
          protected Date currentTime() {
            return Date.from(clock.instant());
          }
        });
    try {
      return processor.process(idToken, null);
    } catch (ParseException e) {
      throw refusal("it is not a JWT");
    } catch (BadJOSEException | JOSEException e) {
      throw refusal(String.valueOf(e.getMessage()));
    }
  }

  /** Fetched each time: sign-ins are rare, and so a new key is never missed. */
  private JWKSet keys() {
    return endpoint
        .caller()
        .call(endpoint.get("/keys"))
        .read(
            json -> {
              try {
                return JWKSet.parse(json.toString());
              } catch (ParseException e) {
                throw new MalformedJsonException("it is not a key set");
              }
            });
  }

  private static ApiException refusal(String reason) {
    return new ApiException.Refused("checking the ID token", 0, reason);
  }
}
