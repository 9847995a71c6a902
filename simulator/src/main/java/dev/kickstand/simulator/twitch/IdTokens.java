package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** OpenID Connect's claims, signed with a key that is made when the first sign-in needs it. */
final class IdTokens {
  private static final RSAKey KEY = newKey();
  private static final Duration LIFETIME = Duration.ofMinutes(15);

  private IdTokens() {}

  static Map<String, Object> publishedKeys() {
    return new JWKSet(KEY).toJSONObject(true);
  }

  static Set<String> names(JsonNode requested) {
    return requested
        .propertyStream()
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The standard claims, and those of the extra ones that the scopes allow. */
  static Map<String, Object> claims(
      Exchange exchange, String userId, Set<String> scopes, Set<String> extra) {
    Account account = exchange.state().account(userId);
    Map<String, Object> claims = new HashMap<>();
    claims.put("preferred_username", account.name);
    claims.put("picture", "https://example.com/" + account.login + ".png");
    claims.put("updated_at", exchange.now().toString());
    if (scopes.contains("user:read:email")) {
      claims.put("email", account.login + "@example.com");
      claims.put("email_verified", true);
    }
    claims.keySet().retainAll(extra);
    claims.put("iss", "http://" + exchange.request().header("host") + "/oauth2");
    claims.put("sub", userId);
    claims.put("aud", DeveloperApp.CLIENT_ID);
    claims.put("azp", DeveloperApp.CLIENT_ID);
    claims.put("iat", exchange.now().getEpochSecond());
    claims.put("exp", exchange.now().plus(LIFETIME).getEpochSecond());
    return claims;
  }

  static String sign(Exchange exchange, ConsentRoutes.Consent consent, Quirks quirks) {
    Map<String, Object> claims =
        claims(
            exchange, consent.userId(), consent.scopes(), names(consent.claims().path("id_token")));
    if (!consent.nonce().isEmpty()) {
      claims.put("nonce", consent.nonce());
    }
    quirks.idTokenClaims.accept(claims);
    JWSObject token =
        new JWSObject(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(KEY.getKeyID()).build(),
            new Payload(claims));
    try {
      token.sign(new RSASSASigner(quirks.signsWithUnpublishedKey ? newKey() : KEY));
    } catch (JOSEException e) {
      throw new IllegalStateException("every JVM can sign with RSA", e);
    }
    return token.serialize();
  }

  private static RSAKey newKey() {
    try {
      return new RSAKeyGenerator(2048)
          .keyID("1")
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .generate();
    } catch (JOSEException e) {
      throw new IllegalStateException("every JVM can make an RSA key", e);
    }
  }
}
