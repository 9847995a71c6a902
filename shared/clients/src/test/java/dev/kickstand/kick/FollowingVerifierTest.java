package dev.kickstand.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kickstand.api.ApiException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class FollowingVerifierTest {
  private final AtomicReference<Instant> now =
      new AtomicReference<>(Instant.parse("2026-12-01T00:00:00Z"));
  private final AtomicInteger fetches = new AtomicInteger();
  private final KeyPair first = newKey();
  private final KeyPair second = newKey();
  private KeyPair served = first;
  private final KickSignatureVerifier verifier =
      KickSignatureVerifier.following(
          this::fetch, ((InstantSource) now::get).withZone(ZoneOffset.UTC));

  @Test
  void followsAChangeAndLetsTheOldKeyGo() throws GeneralSecurityException {
    assertThat(accepts(first)).isTrue();
    served = second;
    assertThat(accepts(second)).as("within 30 seconds of the last fetch").isFalse();

    pass(30);
    assertThat(accepts(second)).isTrue();
    assertThat(accepts(first)).isTrue();
    assertThat(fetches).hasValue(2);

    pass(601);
    assertThat(accepts(first)).isFalse();
    assertThat(accepts(second)).isTrue();
  }

  @Test
  void saysSoWhenItCannotTell() throws GeneralSecurityException {
    assertThat(accepts(first)).isTrue();
    served = null;
    pass(30);

    assertThatThrownBy(() -> accepts(second))
        .isInstanceOf(ApiException.TryLater.class)
        .hasMessageContaining("429");
    assertThat(accepts(first)).isTrue();
  }

  private String fetch() {
    fetches.incrementAndGet();
    if (served == null) {
      throw new ApiException.TryLater("GET", 429, "Too many requests");
    }
    return Base64.getEncoder().encodeToString(served.getPublic().getEncoded());
  }

  private void pass(int seconds) {
    now.updateAndGet(time -> time.plusSeconds(seconds));
  }

  private boolean accepts(KeyPair key) throws GeneralSecurityException {
    Signature rsa = Signature.getInstance("SHA256withRSA");
    rsa.initSign(key.getPrivate());
    rsa.update("id.time.{}".getBytes(UTF_8));
    return verifier.verify(
        "id", "time", "{}".getBytes(UTF_8), Base64.getEncoder().encodeToString(rsa.sign()));
  }

  private static KeyPair newKey() {
    try {
      KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
      rsa.initialize(1024);
      return rsa.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
