package dev.kickstand.simulator.twitch;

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

/** OpenID Connect's claims, signed with a key that is made when the first sign-in needs it. */
final class IdTokens {
  private static final RSAKey KEY = newKey();
  private static final Duration LIFETIME = Duration.ofMinutes(15);

  private IdTokens() {}

  static Map<String, Object> publishedKeys() {
    return new JWKSet(KEY).toJSONObject(true);
  }

  static Map<String, Object> claims(Exchange exchange, String userId) {
    return new HashMap<>(
        Map.of(
            "iss",
            "http://" + exchange.request().header("host") + "/oauth2",
            "sub",
            userId,
            "aud",
            DeveloperApp.CLIENT_ID,
            "azp",
            DeveloperApp.CLIENT_ID,
            "iat",
            exchange.now().getEpochSecond(),
            "exp",
            exchange.now().plus(LIFETIME).getEpochSecond()));
  }

  static String sign(Exchange exchange, ConsentRoutes.Consent consent, Quirks quirks) {
    Map<String, Object> claims = claims(exchange, consent.userId());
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
