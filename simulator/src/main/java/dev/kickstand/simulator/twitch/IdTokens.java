package dev.kickstand.simulator.twitch;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import dev.kickstand.simulator.SigningKey;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** OpenID Connect's claims, signed with a key that is made when the first sign-in needs it. */
final class IdTokens {
  private static final SigningKey KEY = SigningKey.random();
  private static final String KEY_ID = "1";
  private static final Duration LIFETIME = Duration.ofMinutes(15);

  private IdTokens() {}

  static Map<String, Object> publishedKeys() {
    RSAKey published =
        new RSAKey.Builder(KEY.publicKey())
            .keyID(KEY_ID)
            .keyUse(KeyUse.SIGNATURE)
            .algorithm(JWSAlgorithm.RS256)
            .build();
    return new JWKSet(published).toJSONObject(true);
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
    String signed =
        new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(KEY_ID).build().toBase64URL()
            + "."
            + new Payload(claims).toBase64URL();
    SigningKey key = quirks.signsWithUnpublishedKey ? SigningKey.random() : KEY;
    return signed + "." + Base64URL.encode(key.sign(signed));
  }
}
