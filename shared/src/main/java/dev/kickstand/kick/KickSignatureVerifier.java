package dev.kickstand.kick;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;

/**
 * Checks that Kick signed a webhook. Immutable and thread-safe.
 *
 * <p>One key serves every app, and the type header is not signed. So also check that the timestamp
 * is recent, that the broadcaster is yours, and that the body fits the type.
 */
public final class KickSignatureVerifier {
  private final PublicKey key;

  private KickSignatureVerifier(PublicKey key) {
    this.key = key;
  }

  /** Trusts the key that Kick published when this release was made. It needs no network. */
  public static KickSignatureVerifier bundled() {
    try (InputStream pem = KickSignatureVerifier.class.getResourceAsStream("public-key.pem")) {
      return ofPem(new String(requireNonNull(pem, "the bundled key").readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Trusts another key, such as the one from {@link KickSubscriptions#signingKey}.
   *
   * @throws IllegalArgumentException if the text is not an RSA public key
   */
  public static KickSignatureVerifier ofPem(String pem) {
    String base64 =
        pem.replace("-----BEGIN PUBLIC KEY-----", "").replace("-----END PUBLIC KEY-----", "");
    try {
      X509EncodedKeySpec encoded = new X509EncodedKeySpec(Base64.getMimeDecoder().decode(base64));
      return new KickSignatureVerifier(KeyFactory.getInstance("RSA").generatePublic(encoded));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new IllegalArgumentException("not an RSA public key in PEM form", e);
    }
  }

  /**
   * Whether the signature is this key's. One that is not even base64 is simply not.
   *
   * @param messageId the header {@code Kick-Event-Message-Id}
   * @param timestamp the header {@code Kick-Event-Message-Timestamp}, as it came
   * @param body the bytes as they came, before any parsing
   * @param signature the header {@code Kick-Event-Signature}
   */
  public boolean verify(String messageId, String timestamp, byte[] body, String signature) {
    try {
      Signature rsa = Signature.getInstance("SHA256withRSA");
      rsa.initVerify(key);
      rsa.update(String.join(".", messageId, timestamp, "").getBytes(UTF_8));
      rsa.update(body);
      byte[] decoded = Base64.getDecoder().decode(signature);
      // The decoder ignores the last character's spare bits, so several texts give these bytes.
      return Base64.getEncoder().encodeToString(decoded).startsWith(signature)
          && rsa.verify(decoded);
    } catch (SignatureException | IllegalArgumentException e) {
      return false;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has SHA256withRSA", e);
    }
  }
}
